package dev.rupiah.internal.reflect;

import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.Header;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.Types;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header of a plain class, from its {@code Signature} attribute. */
public final class ReflectedHeader implements Header {
  private final Class<?> type;
  private @Nullable List<TypeVariable<?>> variables;

  public ReflectedHeader(Class<?> type) {
    this.type = type;
  }

  /** The class's own variables, after those of the classes whose inner member it is. */
  private List<TypeVariable<?>> variables() {
    List<TypeVariable<?>> result = variables;
    if (result == null) {
      List<TypeVariable<?>> all = new ArrayList<>();
      try {
        for (Class<?> owner = type; owner != null; owner = enclosingInstanceClass(owner)) {
          all.addAll(0, List.of(owner.getTypeParameters()));
        }
      } catch (LinkageError unreadable) {
        all.clear();
      }
      result = List.copyOf(all);
      variables = result;
    }
    return result;
  }

  private static @Nullable Class<?> enclosingInstanceClass(Class<?> type) {
    return Modifier.isStatic(type.getModifiers()) ? null : type.getDeclaringClass();
  }

  @Override
  public int variableCount() {
    return variables().size();
  }

  @Override
  public int enclosingCount() {
    return variableCount() == 0 ? 0 : variableCount() - type.getTypeParameters().length;
  }

  @Override
  public String variableName(int index) {
    return variables().get(index).getName();
  }

  @Override
  public RuntimeType[] bounds(int index, RuntimeType instantiation) {
    try {
      return ReflectedTypes.convertAll(variables().get(index).getBounds(), instantiation);
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError absent) {
      return new RuntimeType[] {Types.UNKNOWN};
    }
  }

  @Override
  public RuntimeType supertype(Class<?> direct, RuntimeType instantiation) {
    RuntimeType unknown = ClassInfo.of(direct).unknownType();
    // A lambda or a proxy has no signature, though its source may have had type arguments.
    if (unknown.isKnown() || type.isSynthetic() || Proxy.isProxyClass(type)) {
      return unknown;
    }
    try {
      Type[] candidates =
          direct.isInterface()
              ? type.getGenericInterfaces()
              : new Type[] {type.getGenericSuperclass()};
      for (Type candidate : candidates) {
        if (candidate == direct
            || (candidate instanceof ParameterizedType applied && applied.getRawType() == direct)) {
          return ReflectedTypes.convertInHeader(candidate, instantiation);
        }
      }
      return unknown;
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError absent) {
      return unknown;
    }
  }
}
