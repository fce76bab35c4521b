package dev.rupiah.internal.match;

import dev.rupiah.internal.Access;
import dev.rupiah.internal.format.Format;
import dev.rupiah.internal.type.RuntimeType;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Writes the {@link FieldMatcher} of a class, in that class's package. For a class {@code Box} it
 * is:
 *
 * <pre>{@code
 * public final class Box$$Matcher1 extends FieldMatcher {
 *   public Box$$Matcher1(RuntimeType type) { super(type); }
 *   public FieldMatcher forType(RuntimeType other) { return new Box$$Matcher1(other); }
 *   public boolean hasField(Object object) { return object instanceof Box; }
 *   public RuntimeType read(Object object) { return ((Box) object).rupiah$type; }
 * }
 * }</pre>
 */
public final class FieldMatchers {
  private static final String BASE = "dev/rupiah/internal/match/FieldMatcher";
  private static final String TYPE = "Ldev/rupiah/internal/type/RuntimeType;";
  private static final String CONSTRUCTOR = "(" + TYPE + ")V";

  // The opcodes of JVMS 6.5 that these methods use.
  private static final int ALOAD_0 = 0x2a;
  private static final int ALOAD_1 = 0x2b;
  private static final int DUP = 0x59;
  private static final int IRETURN = 0xac;
  private static final int ARETURN = 0xb0;
  private static final int RETURN = 0xb1;
  private static final int GETFIELD = 0xb4;
  private static final int INVOKESPECIAL = 0xb7;
  private static final int NEW = 0xbb;
  private static final int CHECKCAST = 0xc0;
  private static final int INSTANCEOF = 0xc1;

  /** Racing threads each define a class of their own, so that none holds a lock while it loads. */
  private static final AtomicInteger SERIAL = new AtomicInteger();

  private FieldMatchers() {}

  /** Defines the class, and gives a matcher of it for the given type. */
  public static FieldMatcher define(Class<?> holder, RuntimeType type) {
    try {
      return Access.lookupIn(holder)
          .defineClass(classFile(holder.getName().replace('.', '/')))
          .asSubclass(FieldMatcher.class)
          .getConstructor(RuntimeType.class)
          .newInstance(type);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Cannot read the type field of " + holder.getName(), failure);
    }
  }

  private static byte[] classFile(String holder) {
    String name = holder + "$$Matcher" + SERIAL.incrementAndGet();
    TinyClassWriter writer = new TinyClassWriter(name, BASE);
    writer
        .op(ALOAD_0)
        .op(ALOAD_1)
        .op(INVOKESPECIAL, writer.methodRef(BASE, "<init>", CONSTRUCTOR))
        .op(RETURN)
        .endMethod("<init>", CONSTRUCTOR);
    writer
        .op(NEW, writer.classRef(name))
        .op(DUP)
        .op(ALOAD_1)
        .op(INVOKESPECIAL, writer.methodRef(name, "<init>", CONSTRUCTOR))
        .op(ARETURN)
        .endMethod("forType", "(" + TYPE + ")L" + BASE + ";");
    writer
        .op(ALOAD_1)
        .op(INSTANCEOF, writer.classRef(holder))
        .op(IRETURN)
        .endMethod("hasField", "(Ljava/lang/Object;)Z");
    writer
        .op(ALOAD_1)
        .op(CHECKCAST, writer.classRef(holder))
        .op(GETFIELD, writer.fieldRef(holder, Format.TYPE_FIELD, TYPE))
        .op(ARETURN)
        .endMethod("read", "(Ljava/lang/Object;)" + TYPE);
    return writer.toByteArray();
  }
}
