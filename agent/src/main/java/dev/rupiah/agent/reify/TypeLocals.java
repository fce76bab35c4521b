package dev.rupiah.agent.reify;

import dev.rupiah.agent.code.Code;
import dev.rupiah.agent.survey.ClassSurvey;
import dev.rupiah.agent.survey.MethodSurvey;
import dev.rupiah.internal.format.ClassFlags;
import dev.rupiah.internal.format.Marker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * The locals that a rewritten method gains. They lie above its own, so no instruction is
 * renumbered, and are set on entry, so that every frame can list them.
 */
final class TypeLocals {
  static final int NONE = -1;

  private final ClassSurvey owner;
  private final MethodSurvey method;
  private final int first;
  private final int objectType;
  private final int methodTypes;
  private final int firstEarlyType;
  private final int firstCarrier;

  TypeLocals(ClassSurvey owner, MethodSurvey method) {
    this.owner = owner;
    this.method = method;
    first = method.maxLocals();
    int next = first;
    boolean hasObjectType =
        method.takesObjectType() || relays() || method.uses(Marker.USE_CLASS_TYPES);
    objectType = hasObjectType ? next++ : NONE;
    methodTypes =
        method.takesTypeArguments() || method.uses(Marker.USE_METHOD_TYPES) ? next++ : NONE;
    firstEarlyType = next;
    firstCarrier = next + method.targets().maxEarlyTypes();
  }

  /** In a constructor, the type that it was given; in a lambda, the one that it captured. */
  int objectType() {
    return objectType;
  }

  int methodTypes() {
    return methodTypes;
  }

  /** The type of an object whose arguments are being evaluated. */
  int earlyType(int depth) {
    return firstEarlyType + depth;
  }

  int carrier(int depth) {
    return firstCarrier + depth;
  }

  /** The first slot that is free for a value that lives across none of the method's own frames. */
  int firstFree() {
    return carrier(method.maxCarriers());
  }

  void initialize(Code code) {
    // The twin's extra parameters lie where the method's own locals start. The last moves first.
    int parameter = Code.argumentSlots(method.descriptor()) + (method.isStatic() ? 0 : 1);
    if (method.takesTypeArguments()) {
      move(code, parameter + method.twinParameters() - 1, methodTypes);
    }
    if (method.takesObjectType()) {
      move(code, parameter, objectType);
    }
    if (relays()) {
      RuntimeNames.pushClassInfo(code, owner.internalName());
      code.callStatic(
          RuntimeNames.CONSTRUCTION,
          "takeRelayed",
          "(" + RuntimeNames.A_CLASS_INFO + ")" + RuntimeNames.A_TYPE);
      code.store(objectType);
    }
    for (int slot = first + method.twinParameters() + (relays() ? 1 : 0);
        slot < firstFree();
        slot++) {
      code.visitInsn(Opcodes.ACONST_NULL);
      code.store(slot);
    }
  }

  /** The locals of one of the method's own frames, with these added. */
  Object[] extend(int count, Object[] locals) {
    List<Object> extended = new ArrayList<>(Arrays.asList(locals).subList(0, count));
    int slot = 0;
    for (Object type : extended) {
      slot += Code.isWide(type) ? 2 : 1;
    }
    for (; slot < firstFree() && firstFree() > first; slot++) {
      extended.add(
          slot < first
              ? Opcodes.TOP
              : slot < firstCarrier ? RuntimeNames.TYPE : "java/lang/Object");
    }
    return extended.toArray();
  }

  private static void move(Code code, int from, int to) {
    if (from != to) {
      code.load(from);
      code.store(to);
    }
  }

  private boolean relays() {
    return method.isConstructor() && owner.has(ClassFlags.RELAYS_TYPE);
  }
}
