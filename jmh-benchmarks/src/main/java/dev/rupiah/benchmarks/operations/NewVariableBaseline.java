package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.ObjectComparison;
import java.util.function.Supplier;

/** A generic class makes objects of its type argument, by a {@code Supplier} that it was given. */
abstract class NewVariableBaseline extends ObjectComparison {
  private static class Node {}

  private static class RedNode extends Node {}

  private static class GreenNode extends Node {}

  private static class BlueNode extends Node {}

  private static final class Maker<N extends Node> {
    private final Supplier<N> constructor;

    Maker(Supplier<N> constructor) {
      this.constructor = constructor;
    }

    N make() {
      return constructor.get();
    }
  }

  private final Maker<?>[] makers = new Maker<?>[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        makers,
        site::instantiation,
        new Maker<>(Node::new),
        new Maker<>(RedNode::new),
        new Maker<>(GreenNode::new),
        new Maker<>(BlueNode::new));
  }

  @Override
  protected Object baselineAt(int input) {
    return makers[input].make();
  }

  @Override
  protected String describe(Object result) {
    return result.getClass().getSimpleName();
  }
}
