package dev.rupiah.internal.match;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Writes a class of public one-argument methods that do not branch (JVMS 4). The runtime has no
 * dependencies, so it cannot use ASM for this.
 */
final class TinyClassWriter {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int JAVA_17 = 61;
  private static final int PUBLIC = 0x0001;
  private static final int FINAL_SUPER_SYNTHETIC = 0x1030;
  private static final int MAX_STACK = 3;
  private static final int MAX_LOCALS = 2;

  /** The bytes of a Code attribute besides the code itself. */
  private static final int CODE_OVERHEAD = 12;

  private static final int UTF8 = 1;
  private static final int CLASS = 7;
  private static final int FIELD_REF = 9;
  private static final int METHOD_REF = 10;
  private static final int NAME_AND_TYPE = 12;

  private final Bytes pool = new Bytes();
  private final Bytes methods = new Bytes();
  private final Bytes code = new Bytes();
  private final int thisClass;
  private final int superclass;
  private int poolSize = 1;
  private int methodCount;

  TinyClassWriter(String name, String superName) {
    thisClass = classRef(name);
    superclass = classRef(superName);
  }

  int classRef(String name) {
    int text = utf8(name);
    pool.u1(CLASS).u2(text);
    return poolSize++;
  }

  int fieldRef(String owner, String name, String descriptor) {
    return pair(FIELD_REF, classRef(owner), pair(NAME_AND_TYPE, utf8(name), utf8(descriptor)));
  }

  int methodRef(String owner, String name, String descriptor) {
    return pair(METHOD_REF, classRef(owner), pair(NAME_AND_TYPE, utf8(name), utf8(descriptor)));
  }

  TinyClassWriter op(int opcode) {
    code.u1(opcode);
    return this;
  }

  TinyClassWriter op(int opcode, int constant) {
    code.u1(opcode).u2(constant);
    return this;
  }

  /** Makes a method of the instructions given since the last one. */
  void endMethod(String name, String descriptor) {
    methods.u2(PUBLIC).u2(utf8(name)).u2(utf8(descriptor)).u2(1);
    methods.u2(utf8("Code")).u4(CODE_OVERHEAD + code.size()).u2(MAX_STACK).u2(MAX_LOCALS);
    methods.u4(code.size()).all(code).u2(0).u2(0);
    code.reset();
    methodCount++;
  }

  byte[] toByteArray() {
    Bytes file = new Bytes().u4(MAGIC).u4(JAVA_17).u2(poolSize).all(pool);
    file.u2(PUBLIC | FINAL_SUPER_SYNTHETIC).u2(thisClass).u2(superclass).u2(0).u2(0);
    return file.u2(methodCount).all(methods).u2(0).toByteArray();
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
