package dev.rupiah.agent.inspect;

import dev.rupiah.internal.format.ClassSignature;
import dev.rupiah.internal.format.MethodSignature;
import dev.rupiah.internal.format.TypeParameter;
import dev.rupiah.internal.format.TypeSignature;
import dev.rupiah.internal.format.TypeSignature.Kind;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Respells Rupiah's signatures in the JVM's grammar, so that ASM can print them. What that grammar
 * lacks goes in the names: {@code @Point} is a class, and {@code ThisType} a variable.
 */
final class JvmSpelling {
  /** Follows the name of a variable whose bounds are written after {@code implements}. */
  static final String IMPLEMENTS = "`";

  private JvmSpelling() {}

  static String of(ClassSignature signature) {
    List<TypeParameter> own =
        signature.variables().subList(signature.enclosingCount(), signature.variables().size());
    return variables(own) + all(signature.supertypes());
  }

  static String of(MethodSignature signature) {
    return variables(signature.variables())
        + "("
        + all(signature.parameters())
        + ")"
        + of(signature.result());
  }

  static String of(TypeSignature type) {
    List<TypeSignature> parts = type.parts();
    return switch (type.kind()) {
      case PRIMITIVE -> type.name();
      case CLASS ->
          "L"
              + type.name().replace('.', '/')
              + (parts.isEmpty() ? "" : "<" + all(parts) + ">")
              + ";";
      case ARRAY -> "[" + all(parts);
      case ANY -> "*";
      case EXTENDS -> "+" + all(parts);
      case SUPER -> "-" + all(parts);
      case CLASS_VARIABLE, METHOD_VARIABLE, METHOD_ARGUMENTS -> "T" + type.name() + ";";
      case SELF -> "TThisType;";
      case EXACT -> all(parts).replaceFirst("^([LT])", "$1@");
      case INTERSECTION, TUPLE, UNKNOWN, CAPTURE, CARRIED, HOLE, CONCRETE -> "Tunknown;";
    };
  }

  private static String all(List<TypeSignature> types) {
    return types.stream().map(JvmSpelling::of).collect(Collectors.joining());
  }

  private static String variables(List<TypeParameter> variables) {
    StringJoiner text = new StringJoiner("", "<", ">").setEmptyValue("");
    for (TypeParameter variable : variables) {
      boolean concrete =
          variable.bounds().stream().anyMatch(bound -> bound.kind() == Kind.CONCRETE);
      text.add(variable.name() + (concrete ? IMPLEMENTS : ""));
      variable.bounds().stream()
          .filter(bound -> bound.kind() != Kind.CONCRETE)
          .forEach(bound -> text.add(":" + of(bound)));
    }
    return text.toString();
  }
}
