package dev.rupiah.internal.reflect;

import dev.rupiah.internal.type.ObjectTypes;
import dev.rupiah.internal.type.Primitives;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.Subtyping;
import dev.rupiah.internal.type.TypeNames;
import dev.rupiah.internal.type.Types;
import dev.rupiah.internal.type.Verdict;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The public constructor that Java would pick for some arguments (JLS 15.12.2), going by their
 * run-time types: first without unboxing, then with it, then with variable arity.
 */
final class ConstructorChoice {
  private enum Phase {
    STRICT,
    LOOSE,
    VARIABLE_ARITY
  }

  private final Constructor<?> constructor;
  private final Phase phase;
  private final @Nullable Object[] arguments;

  /** The parameter type for each argument. */
  private final RuntimeType[] formals;

  private ConstructorChoice(
      RuntimeType type, Constructor<?> constructor, Phase phase, @Nullable Object[] arguments) {
    this.constructor = constructor;
    this.phase = phase;
    this.arguments = arguments;
    Class<?>[] erased = constructor.getParameterTypes();
    Type[] generic = constructor.getGenericParameterTypes();
    // The signature of an inner class's constructor leaves out the enclosing object.
    int implicit = erased.length - generic.length;
    formals = new RuntimeType[arguments.length];
    for (int i = 0; i < formals.length; i++) {
      int index = Math.min(i, erased.length - 1);
      RuntimeType formal =
          index < implicit
              ? Objects.requireNonNullElse(TypeNames.parameterizedOwner(type), Types.UNKNOWN)
              : ReflectedTypes.convert(generic[index - implicit], type);
      formal = formal.isErasureKnown() && implicit <= 1 ? formal : Types.of(erased[index]);
      boolean spread = phase == Phase.VARIABLE_ARITY && index == erased.length - 1;
      formals[i] = spread ? formal.part(0) : formal;
    }
  }

  static ConstructorChoice of(RuntimeType type, @Nullable Object[] arguments) {
    for (Phase phase : Phase.values()) {
      List<ConstructorChoice> applicable = new ArrayList<>();
      for (Constructor<?> constructor : type.erasure().getConstructors()) {
        if (!constructor.isSynthetic() && takes(constructor, phase, arguments.length)) {
          ConstructorChoice choice = new ConstructorChoice(type, constructor, phase, arguments);
          if (choice.isApplicable()) {
            applicable.add(choice);
          }
        }
      }
      if (!applicable.isEmpty()) {
        return mostSpecific(type, applicable, arguments);
      }
    }
    throw Instantiator.refusal(
        type,
        "it has no public constructor that takes " + describe(arguments),
        "Declare one, or pass other arguments");
  }

  Constructor<?> constructor() {
    return constructor;
  }

  /** The arguments, with the trailing ones gathered in an array if the arity is variable. */
  @Nullable Object[] operands() {
    if (phase != Phase.VARIABLE_ARITY) {
      return arguments;
    }
    int fixed = constructor.getParameterCount() - 1;
    Class<?> element =
        fixed < formals.length
            ? formals[fixed].erasure()
            : constructor.getParameterTypes()[fixed].getComponentType();
    Object rest = Array.newInstance(element, arguments.length - fixed);
    for (int i = fixed; i < arguments.length; i++) {
      Array.set(rest, i - fixed, arguments[i]);
    }
    @Nullable Object[] operands = Arrays.copyOf(arguments, fixed + 1, Object[].class);
    operands[fixed] = rest;
    return operands;
  }

  private static boolean takes(Constructor<?> constructor, Phase phase, int count) {
    return phase == Phase.VARIABLE_ARITY
        ? constructor.isVarArgs() && count >= constructor.getParameterCount() - 1
        : count == constructor.getParameterCount();
  }

  private boolean isApplicable() {
    for (int i = 0; i < formals.length; i++) {
      if (!accepts(formals[i], arguments[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean accepts(RuntimeType formal, @Nullable Object argument) {
    if (argument == null) {
      return !formal.erasure().isPrimitive();
    }
    if (formal.erasure().isPrimitive()) {
      Class<?> unboxed = MethodType.methodType(argument.getClass()).unwrap().returnType();
      return phase != Phase.STRICT && Primitives.widens(unboxed, formal.erasure());
    }
    return Subtyping.ofObject(ObjectTypes.typeOf(argument), formal) != Verdict.NO;
  }

  private static ConstructorChoice mostSpecific(
      RuntimeType type, List<ConstructorChoice> applicable, @Nullable Object[] arguments) {
    for (ConstructorChoice candidate : applicable) {
      boolean best = true;
      for (ConstructorChoice other : applicable) {
        best &=
            candidate == other
                || (candidate.isAsSpecificAs(other) && !other.isAsSpecificAs(candidate));
      }
      if (best) {
        return candidate;
      }
    }
    throw Instantiator.refusal(
        type,
        "several public constructors take "
            + describe(arguments)
            + ", and none is the most specific",
        "Call the one that you mean with new");
  }

  private boolean isAsSpecificAs(ConstructorChoice other) {
    for (int i = 0; i < formals.length; i++) {
      if (Subtyping.ofTypes(formals[i], other.formals[i]) == Verdict.NO) {
        return false;
      }
    }
    return true;
  }

  private static String describe(@Nullable Object[] arguments) {
    StringJoiner types = new StringJoiner(", ", "(", ")");
    for (Object argument : arguments) {
      types.add(argument == null ? "null" : TypeNames.brief(ObjectTypes.typeOf(argument)));
    }
    return types.toString();
  }
}
