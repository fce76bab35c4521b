package dev.rupiah.internal.spin;

import dev.rupiah.internal.Access;
import dev.rupiah.internal.type.RuntimeType;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Writes a subclass whose one constructor takes a type, and whose methods do not branch (JVMS 4).
 * The runtime has no dependencies, so it cannot use ASM for this.
 */
public final class TinyClassWriter {
  public static final String TYPE = "Ldev/rupiah/internal/type/RuntimeType;";

  // The opcodes of JVMS 6.5 that such classes use.
  public static final int ACONST_NULL = 0x01;
  public static final int SIPUSH = 0x11;
  public static final int AALOAD = 0x32;
  public static final int DUP = 0x59;
  public static final int IRETURN = 0xac;
  public static final int ARETURN = 0xb0;
  public static final int GETSTATIC = 0xb2;
  public static final int GETFIELD = 0xb4;
  public static final int INVOKEVIRTUAL = 0xb6;
  public static final int INVOKESPECIAL = 0xb7;
  public static final int NEW = 0xbb;
  public static final int CHECKCAST = 0xc0;
  public static final int INSTANCEOF = 0xc1;
  private static final int ALOAD = 0x19;
  private static final int RETURN = 0xb1;

  private static final String CONSTRUCTOR = "(" + TYPE + ")V";
  private static final int MAGIC = 0xCAFEBABE;
  private static final int JAVA_17 = 61;
  private static final int PUBLIC = 0x0001;
  private static final int FINAL_SUPER_SYNTHETIC = 0x1030;
  private static final int MAX_LOCALS = 5;

  /** The bytes of a Code attribute besides the code itself. */
  private static final int CODE_OVERHEAD = 12;

  private static final int UTF8 = 1;
  private static final int CLASS = 7;
  private static final int FIELD_REF = 9;
  private static final int METHOD_REF = 10;
  private static final int NAME_AND_TYPE = 12;

  /** Racing threads each define a class of their own, so that none holds a lock while it loads. */
  private static final AtomicInteger SERIAL = new AtomicInteger();

  private final Bytes pool = new Bytes();
  private final Bytes methods = new Bytes();
  private final Bytes code = new Bytes();
  private final Map<String, Integer> classes = new HashMap<>();
  private final Class<?> beside;
  private final String name;
  private final String superName;
  private int poolSize = 1;
  private int methodCount;
  private boolean isNestmate;

  /**
   * Starts a class in the package of another. It has its constructor, and a method {@code forType}
   * that makes another object of it.
   */
  public TinyClassWriter(Class<?> beside, String role, Class<?> superclass) {
    this.beside = beside;
    name = internalName(beside) + "$$" + role + SERIAL.incrementAndGet();
    superName = internalName(superclass);
    load(0).load(1).op(INVOKESPECIAL, methodRef(superName, "<init>", CONSTRUCTOR));
    op(RETURN).endMethod("<init>", CONSTRUCTOR, 2);
    op(NEW, classRef(name))
        .op(DUP)
        .load(1)
        .op(INVOKESPECIAL, methodRef(name, "<init>", CONSTRUCTOR));
    op(ARETURN).endMethod("forType", "(" + TYPE + ")L" + superName + ";", 3);
  }

  public static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** Each class has one constant, since a hidden class can name itself by no other. */
  public int classRef(String className) {
    Integer known = classes.get(className);
    if (known != null) {
      return known;
    }
    int text = utf8(className);
    pool.u1(CLASS).u2(text);
    classes.put(className, poolSize);
    return poolSize++;
  }

  public int fieldRef(String owner, String field, String descriptor) {
    return pair(FIELD_REF, classRef(owner), pair(NAME_AND_TYPE, utf8(field), utf8(descriptor)));
  }

  public int methodRef(String owner, String method, String descriptor) {
    return pair(METHOD_REF, classRef(owner), pair(NAME_AND_TYPE, utf8(method), utf8(descriptor)));
  }

  /** Pushes a reference from a local. */
  public TinyClassWriter load(int slot) {
    code.u1(ALOAD).u1(slot);
    return this;
  }

  public TinyClassWriter op(int opcode) {
    code.u1(opcode);
    return this;
  }

  public TinyClassWriter op(int opcode, int operand) {
    code.u1(opcode).u2(operand);
    return this;
  }

  /** Makes a public method of the instructions given since the last one. */
  public void endMethod(String method, String descriptor, int maxStack) {
    methods.u2(PUBLIC).u2(utf8(method)).u2(utf8(descriptor)).u2(1);
    methods.u2(utf8("Code")).u4(CODE_OVERHEAD + code.size()).u2(maxStack).u2(MAX_LOCALS);
    methods.u4(code.size()).all(code).u2(0).u2(0);
    code.reset();
    methodCount++;
  }

  /** Defines the class, and makes an object of it for the given type. */
  public Object define(RuntimeType type) {
    int thisClass = classRef(name);
    int superclass = classRef(superName);
    Bytes file = new Bytes().u4(MAGIC).u4(JAVA_17).u2(poolSize).all(pool);
    file.u2(PUBLIC | FINAL_SUPER_SYNTHETIC).u2(thisClass).u2(superclass).u2(0).u2(0);
    file.u2(methodCount).all(methods).u2(0);
    try {
      MethodHandles.Lookup lookup = Access.lookupIn(beside);
      Class<?> defined =
          isNestmate
              ? lookup
                  .defineHiddenClass(
                      file.toByteArray(), true, MethodHandles.Lookup.ClassOption.NESTMATE)
                  .lookupClass()
              : lookup.defineClass(file.toByteArray());
      return defined.getConstructor(RuntimeType.class).newInstance(type);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Cannot define a class beside " + beside.getName(), failure);
    }
  }

  /**
   * Lets the class use the private members of the one beside it, which must be in the runtime's
   * module.
   */
  public void makeNestmate() {
    isNestmate = true;
  }

  private int pair(int tag, int first, int second) {
    pool.u1(tag).u2(first).u2(second);
    return poolSize++;
  }

  private int utf8(String text) {
    try {
      new DataOutputStream(pool.u1(UTF8)).writeUTF(text);
    } catch (IOException tooLong) {
      throw new UncheckedIOException(tooLong);
    }
    return poolSize++;
  }

  private static final class Bytes extends ByteArrayOutputStream {
    Bytes u1(int value) {
      write(value);
      return this;
    }

    Bytes u2(int value) {
      return u1(value >>> 8).u1(value);
    }

    Bytes u4(int value) {
      return u2(value >>> 16).u2(value);
    }

    Bytes all(Bytes other) {
      write(other.buf, 0, other.count);
      return this;
    }
  }
}
