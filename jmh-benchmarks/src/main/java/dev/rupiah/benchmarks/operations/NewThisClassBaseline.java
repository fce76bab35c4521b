package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.ObjectComparison;

/** A copy method that each subclass overrides by hand. */
abstract class NewThisClassBaseline extends ObjectComparison {
  private static class Node {
    Node copy() {
      return new Node();
    }
  }

  private static class RedNode extends Node {
    @Override
    RedNode copy() {
      return new RedNode();
    }
  }

  private static class GreenNode extends Node {
    @Override
    GreenNode copy() {
      return new GreenNode();
    }
  }

  private static class BlueNode extends Node {
    @Override
    BlueNode copy() {
      return new BlueNode();
    }
  }

  private final Node[] nodes = new Node[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(nodes, site::receiver, new RedNode(), new GreenNode(), new BlueNode(), new Node());
  }

  @Override
  protected Object baselineAt(int input) {
    return nodes[input].copy();
  }

  @Override
  protected String describe(Object result) {
    return result.getClass().getSimpleName();
  }
}
