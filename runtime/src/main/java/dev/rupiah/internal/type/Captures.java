package dev.rupiah.internal.type;

import dev.rupiah.internal.type.RuntimeType.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Capture conversion (JLS 5.1.10), and the variables that it has made during one query. */
final class Captures {
  /** For each variable, the captured type of which it is an argument. */
  private final Map<RuntimeType, RuntimeType> owners = new HashMap<>();

  /**
   * Replaces the wildcards among a class type's arguments by fresh variables. On request it does so
   * for unknown arguments too, since the declared bounds hold for them as well.
   */
  RuntimeType capture(RuntimeType type, boolean unknownToo) {
    RuntimeType[] arguments = type.parts.clone();
    List<RuntimeType> fresh = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      RuntimeType argument = arguments[i];
      if (argument.isWildcard() || (unknownToo && argument == Types.UNKNOWN)) {
        arguments[i] =
            isPinned(type, i)
                ? argument.parts[0]
                : new RuntimeType(Kind.CAPTURE, argument.erasure, new RuntimeType[] {argument});
        fresh.add(arguments[i]);
      }
    }
    if (fresh.isEmpty()) {
      return type;
    }
    RuntimeType captured = Types.of(type.erasure, arguments);
    for (RuntimeType variable : fresh) {
      owners.putIfAbsent(variable, captured);
    }
    return captured;
  }

  /**
   * Whether the argument is {@code ? super B} for a variable bounded by B, and so can only be B.
   */
  static boolean isPinned(RuntimeType type, int index) {
    if (type.parts[index].kind != Kind.SUPER) {
      return false;
    }
    RuntimeType[] bounds =
        ClassInfo.of(type.erasure).header().bounds(index, withoutWildcards(type));
    return bounds.length == 1 && bounds[0].isKnown() && bounds[0] == type.parts[index].parts[0];
  }

  private static RuntimeType withoutWildcards(RuntimeType type) {
    RuntimeType[] arguments = type.parts.clone();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arguments[i].isWildcard() ? Types.UNKNOWN : arguments[i];
    }
    return Types.of(type.erasure, arguments);
  }

  /** The wildcard's own upper bound, then those that the class declares. */
  List<RuntimeType> upperBounds(RuntimeType variable) {
    List<RuntimeType> bounds = new ArrayList<>();
    RuntimeType wildcard = variable.parts[0];
    if (wildcard.kind == Kind.EXTENDS) {
      bounds.add(wildcard.parts[0]);
    }
    RuntimeType owner = Objects.requireNonNull(owners.get(variable));
    int index = Arrays.asList(owner.parts).indexOf(variable);
    for (RuntimeType declared : ClassInfo.of(owner.erasure).header().bounds(index, owner)) {
      if (wildcard.kind != Kind.EXTENDS || !extendsRaw(wildcard.parts[0], declared)) {
        bounds.add(declared);
      }
    }
    return bounds;
  }

  /**
   * javac keeps only the lower of two such bounds, though that says nothing of the other's
   * arguments.
   */
  private static boolean extendsRaw(RuntimeType type, RuntimeType bound) {
    return type.kind == Kind.CLASS
        && bound.kind == Kind.CLASS
        && bound.erasure != type.erasure
        && bound.erasure.isAssignableFrom(type.erasure)
        && Supertypes.isRaw(Supertypes.ofType(withoutWildcards(type), bound.erasure));
  }

  static @Nullable RuntimeType lowerBound(RuntimeType variable) {
    RuntimeType wildcard = variable.parts[0];
    return wildcard.kind == Kind.SUPER ? wildcard.parts[0] : null;
  }

  /** Whether a type is an unknown argument, or a variable that stands for one. */
  static boolean isUnknown(RuntimeType type) {
    return type == Types.UNKNOWN || (type.kind == Kind.CAPTURE && type.parts[0] == Types.UNKNOWN);
  }
}
