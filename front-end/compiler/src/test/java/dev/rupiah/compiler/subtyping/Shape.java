package dev.rupiah.compiler.subtyping;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is fixed about a class before its bounds and supertypes are drawn.
 *
 * @param outer the class of which this is an inner class, if any
 */
record Shape(String name, boolean isInterface, List<String> variables, @Nullable Shape outer) {
  boolean isGeneric() {
    return !variables.isEmpty() || (outer != null && outer.isGeneric());
  }

  String raw() {
    return outer == null ? name : outer.name + "." + name;
  }

  /** The simple name with these arguments. */
  String applied(List<String> arguments) {
    return arguments.isEmpty() ? name : name + "<" + String.join(", ", arguments) + ">";
  }

  /** The type of {@code this}. */
  String self() {
    return (outer == null ? "" : outer.self() + ".") + applied(variables);
  }
}
