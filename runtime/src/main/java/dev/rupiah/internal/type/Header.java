package dev.rupiah.internal.type;

import org.jspecify.annotations.Nullable;

/** What the declaration of a class says about its variables and its supertypes. */
public interface Header {
  /** How many arguments a type of this class has: for the enclosing variables, then its own. */
  int variableCount();

  int enclosingCount();

  String variableName(int index);

  /** The bounds of a variable, in the given instantiation of the class. */
  RuntimeType[] bounds(int index, RuntimeType instantiation);

  /** The interface that the class itself names as exact, in the given instantiation of it. */
  default @Nullable RuntimeType exactInterface(RuntimeType instantiation) {
    return null;
  }

  /** A direct supertype, in the given instantiation of the class. */
  RuntimeType supertype(Class<?> direct, RuntimeType instantiation);
}
