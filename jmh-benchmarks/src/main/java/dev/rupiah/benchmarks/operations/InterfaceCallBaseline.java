package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.ObjectComparison;

/** A visitor, erased. It has no use for R at run time, so it passes no token. */
abstract class InterfaceCallBaseline extends ObjectComparison {
  private interface Shape {
    <R> R accept(Visitor<R> visitor);
  }

  private interface Visitor<R> {
    R curved();

    R straight();
  }

  private static final class Circle implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.curved();
    }
  }

  private static final class Square implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.straight();
    }
  }

  private static final class Ellipse implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.curved();
    }
  }

  private static final class Triangle implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.straight();
    }
  }

  private record Choice<R>(R curved, R straight) implements Visitor<R> {
    R choose(Shape shape) {
      return shape.accept(this);
    }
  }

  private final Choice<?>[] choices = new Choice<?>[INPUTS];
  private final Shape[] shapes = new Shape[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        choices,
        site::instantiation,
        new Choice<>("one", "two"),
        new Choice<>(3, 4),
        new Choice<>(5L, 6L),
        new Choice<>(7.0, 8.0));
    fill(shapes, site::receiver, new Circle(), new Square(), new Ellipse(), new Triangle());
  }

  @Override
  protected Object baselineAt(int input) {
    return choices[input].choose(shapes[input]);
  }
}
