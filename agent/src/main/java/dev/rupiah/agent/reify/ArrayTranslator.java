package dev.rupiah.agent.reify;

import static dev.rupiah.agent.reify.RuntimeNames.A_TYPE;
import static dev.rupiah.agent.reify.RuntimeNames.OBJECT;

import dev.rupiah.agent.code.Code;
import dev.rupiah.agent.survey.Operation;
import dev.rupiah.internal.site.Use;
import org.objectweb.asm.Opcodes;

/** Writes the making, copying and filling of arrays that may know their type. */
final class ArrayTranslator {
  private static final String ARRAYS = "dev/rupiah/internal/array/TypedArrays";
  private static final String STORE = "([" + OBJECT + "I" + OBJECT + ")V";

  private final TypeLocals locals;
  private final TypeLoader types;
  private final Code code;
  private boolean checksNextStore;

  ArrayTranslator(TypeLocals locals, TypeLoader types, Code code) {
    this.locals = locals;
    this.types = types;
    this.code = code;
  }

  /** The lengths on the stack have the given descriptor. */
  void make(Operation operation, String lengths) {
    types.push(operation, Use.ARRAY);
    code.callStatic(ARRAYS, "make", "(" + lengths + A_TYPE + ")" + OBJECT);
  }

  void expectStore() {
    checksNextStore = true;
  }

  /** Runs before each {@code aastore}, and leaves its operands as they were. */
  void beforeStore() {
    if (checksNextStore) {
      checksNextStore = false;
      code.store(locals.firstFree());
      code.visitInsn(Opcodes.DUP2);
      code.load(locals.firstFree());
      code.callStatic(ARRAYS, "checkStore", STORE);
      code.load(locals.firstFree());
    }
  }

  /** With an array and its clone on the stack, leaves the clone. */
  static void afterClone(Code code) {
    code.callStatic(ARRAYS, "cloned", "(" + OBJECT + OBJECT + ")" + OBJECT);
  }
}
