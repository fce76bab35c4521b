package dev.rupiah.internal.construct;

import static dev.rupiah.internal.spin.TinyClassWriter.AALOAD;
import static dev.rupiah.internal.spin.TinyClassWriter.ACONST_NULL;
import static dev.rupiah.internal.spin.TinyClassWriter.ARETURN;
import static dev.rupiah.internal.spin.TinyClassWriter.CHECKCAST;
import static dev.rupiah.internal.spin.TinyClassWriter.DUP;
import static dev.rupiah.internal.spin.TinyClassWriter.GETFIELD;
import static dev.rupiah.internal.spin.TinyClassWriter.GETSTATIC;
import static dev.rupiah.internal.spin.TinyClassWriter.INVOKESPECIAL;
import static dev.rupiah.internal.spin.TinyClassWriter.INVOKEVIRTUAL;
import static dev.rupiah.internal.spin.TinyClassWriter.NEW;
import static dev.rupiah.internal.spin.TinyClassWriter.SIPUSH;
import static dev.rupiah.internal.spin.TinyClassWriter.TYPE;
import static dev.rupiah.internal.spin.TinyClassWriter.internalName;

import dev.rupiah.internal.spin.TinyClassWriter;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;

/** Writes the {@link Factory} of one constructor, whose {@code make} is a plain {@code new}. */
final class FactoryWriter {
  private static final String OBJECT = "Ljava/lang/Object;";

  private final Target target;
  private final TinyClassWriter writer;

  private FactoryWriter(Target target, Class<?> beside) {
    this.target = target;
    writer = new TinyClassWriter(beside, "Factory", Factory.class);
  }

  static Factory define(Target target, RuntimeType type) {
    Class<?> made = target.constructor().getDeclaringClass();
    // Nothing can be defined in a package of the JDK, and a nestmate only from its own module.
    Class<?> beside = made.getClassLoader() == null ? Factory.class : made;
    Module runtime = Factory.class.getModule();
    boolean isPrivate = Modifier.isPrivate(target.constructor().getModifiers());
    if (isPrivate
        ? made.getModule() != runtime
        : !beside.getModule().isOpen(beside.getPackageName(), runtime)) {
      return new HandleFactory(target, type);
    }
    FactoryWriter factory = new FactoryWriter(target, beside);
    if (isPrivate) {
      factory.writer.makeNestmate();
    }
    return factory.write(type);
  }

  private Factory write(RuntimeType type) {
    String made = internalName(target.constructor().getDeclaringClass());
    Class<?>[] parameters = target.constructor().getParameterTypes();
    writer.op(NEW, writer.classRef(made)).op(DUP);
    for (int i = 0; i < parameters.length; i++) {
      if (i < target.tags()) {
        writer.op(ACONST_NULL);
      } else if (i < target.declared()) {
        pushArgument(i - target.tags(), parameters[i]);
      } else if (i == target.declared() && target.takesType()) {
        writer.load(0).op(GETFIELD, writer.fieldRef(internalName(Factory.class), "type", TYPE));
      } else {
        writer.op(GETSTATIC, writer.fieldRef(internalName(Types.class), "UNKNOWN", TYPE));
      }
    }
    String descriptor = MethodType.methodType(void.class, parameters).toMethodDescriptorString();
    writer.op(INVOKESPECIAL, writer.methodRef(made, "<init>", descriptor)).op(ARETURN);
    writer.endMethod(
        "make", "(" + OBJECT.repeat(Factory.WIDTH) + ")" + OBJECT, 2 * parameters.length + 3);
    return (Factory) writer.define(type);
  }

  private void pushArgument(int argument, Class<?> parameter) {
    if (target.isInRest(argument)) {
      writer.load(Factory.WIDTH).op(CHECKCAST, writer.classRef("[" + OBJECT));
      writer.op(SIPUSH, argument - (Factory.WIDTH - 1)).op(AALOAD);
    } else {
      writer.load(argument + 1);
    }
    String boxed = internalName(MethodType.methodType(parameter).wrap().returnType());
    writer.op(CHECKCAST, writer.classRef(boxed));
    if (parameter.isPrimitive()) {
      String unbox = parameter.getName() + "Value";
      writer.op(INVOKEVIRTUAL, writer.methodRef(boxed, unbox, "()" + parameter.descriptorString()));
    }
  }
}
