package dev.rupiah.agent.survey;

import dev.rupiah.internal.format.Marker;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of one method that a later marker speaks of: the {@code new} of a container, and
 * the making of a lambda. Each is known by its number among the instructions of its kind.
 */
public final class Targets {
  private record Creation(int number, String type) {}

  private final Deque<Creation> unfinished = new ArrayDeque<>();
  private final BitSet containers = new BitSet();
  private final Map<Integer, Operation> lambdas = new HashMap<>();
  private int newCount;
  private int dynamicCount;
  private boolean expectsContainer;

  /** Whether the {@code new} with this number makes a container that is to know its type. */
  public boolean isContainer(int newNumber) {
    return containers.get(newNumber);
  }

  /** The marker of the {@code invokedynamic} with this number, if that makes a typed lambda. */
  public @Nullable Operation lambda(int dynamicNumber) {
    return lambdas.get(dynamicNumber);
  }

  void noteNew(String type) {
    unfinished.push(new Creation(newCount++, type));
  }

  /** Creations nest, so a constructor is that of the latest, unless it is this or super. */
  void noteConstructorCall(String type) {
    if (!unfinished.isEmpty() && unfinished.element().type().equals(type)) {
      containers.set(unfinished.pop().number(), expectsContainer && MethodSurvey.canBeMarked(type));
    }
    expectsContainer &= !MethodSurvey.canBeMarked(type);
  }

  void noteDynamicCall() {
    dynamicCount++;
  }

  void note(Operation operation) {
    expectsContainer |= operation.marker() == Marker.NEW_CONTAINER;
    if (operation.marker() == Marker.LAMBDA) {
      lambdas.put(dynamicCount - 1, operation);
    }
  }
}
