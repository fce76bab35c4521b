package dev.rupiah.internal.type;

/** What the declaration of a class says about its variables and its supertypes. */
public interface Header {
  /** How many arguments a type of this class has: for the enclosing variables, then its own. */
  int variableCount();

  int enclosingCount();

  String variableName(int index);

  /** The bounds of a variable, in the given instantiation of the class. */
  RuntimeType[] bounds(int index, RuntimeType instantiation);

  /** A direct supertype, in the given instantiation of the class. */
  RuntimeType supertype(Class<?> direct, RuntimeType instantiation);
}
