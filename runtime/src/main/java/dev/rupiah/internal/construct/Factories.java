package dev.rupiah.internal.construct;

import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.RuntimeType;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;

/** Finds the constructor that a site asks for, and gives its factory. */
public final class Factories {
  private Factories() {}

  /**
   * The factory of a type.
   *
   * @param parameters a tuple of the erased parameters of a {@code ThisClass} constructor, as the
   *     site's bound declares it. A subclass whose own erase otherwise has a bridge with these.
   */
  public static Factory create(RuntimeType type, RuntimeType parameters) {
    Class<?>[] classes = new Class<?>[parameters.partCount()];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = parameters.part(i).erasure();
    }
    ClassInfo info = ClassInfo.of(type.erasure());
    String key = MethodType.methodType(void.class, classes).toMethodDescriptorString();
    Factory factory = info.factories().get(key);
    if (factory == null) {
      Target target = info.isReified() ? Target.find(type.erasure(), classes) : null;
      if (target == null || Modifier.isAbstract(type.erasure().getModifiers())) {
        throw ThisClassConstructors.missing(type, parameters);
      }
      factory = FactoryWriter.define(target, info.unknownType());
      info.factories().put(key, factory);
    }
    // A raw type gives its objects no arguments.
    return type.partCount() == 0 ? factory : factory.forType(type);
  }
}
