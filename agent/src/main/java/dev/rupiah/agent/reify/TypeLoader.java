package dev.rupiah.agent.reify;

import static dev.rupiah.agent.reify.RuntimeNames.A_MATCHER;
import static dev.rupiah.agent.reify.RuntimeNames.A_TYPE;
import static dev.rupiah.agent.reify.RuntimeNames.OBJECT;
import static dev.rupiah.agent.reify.RuntimeNames.SITE;

import dev.rupiah.agent.code.Code;
import dev.rupiah.agent.survey.ClassSurvey;
import dev.rupiah.agent.survey.MethodSurvey;
import dev.rupiah.agent.survey.Operation;
import dev.rupiah.internal.format.Format;
import dev.rupiah.internal.format.Marker;
import dev.rupiah.internal.format.MetadataException;
import dev.rupiah.internal.format.TypeSignature;
import dev.rupiah.internal.site.Use;
import org.objectweb.asm.Opcodes;

/** Writes the code that pushes a type, by the cheapest of the ways that {@link Site} has. */
final class TypeLoader {
  private final ClassSurvey owner;
  private final MethodSurvey method;
  private final TypeLocals locals;
  private final Code code;

  TypeLoader(ClassSurvey owner, MethodSurvey method, TypeLocals locals, Code code) {
    this.owner = owner;
    this.method = method;
    this.locals = locals;
    this.code = code;
  }

  /** Pushes the operation's type, or for {@link Use#MATCH} its matcher. */
  void push(Operation operation, Use use) {
    push(operation, use, 0);
  }

  /** Pushes the type of a call, whose carriers start at the given depth. */
  void push(Operation operation, Use use, int carrierDepth) {
    TypeSignature type = operation.type();
    boolean wholeArgument = type.kind() == TypeSignature.Kind.METHOD_ARGUMENTS;
    if (wholeArgument && use == Use.PASS) {
      pushMethodTypes();
      return;
    }
    code.visitInvokeDynamicInsn(
        use.name(),
        "()L" + SITE + ";",
        RuntimeNames.link("site"),
        operation.text(),
        describeMethod());
    if (wholeArgument) {
      pushMethodTypes();
      derive(use, "argumentType", "argumentMatcher", A_TYPE);
    } else if (type.mentionsMethodVariable() || type.carrierCount() > 0) {
      pushCallTypes(type, carrierDepth);
      pushObjectTypeIfUsed(type);
      code.visitInsn(Opcodes.SWAP);
      derive(use, "type", "matcher", A_TYPE + A_TYPE);
    } else if (!type.mentionsClassVariable()) {
      derive(use, "type", "matcher", "");
    } else if (owner.isInterface()) {
      pushObjectType();
      RuntimeNames.pushUnknown(code);
      derive(use, "type", "matcher", A_TYPE + A_TYPE);
    } else {
      pushObjectType();
      derive(use, "slotType", "slotMatcher", A_TYPE);
    }
  }

  /** Pushes the type of {@code this}. */
  void pushObjectType() {
    if (method.uses(Marker.USE_CLASS_TYPES)) {
      code.load(locals.objectType());
    } else if (method.isStatic() || owner.signature().variables().isEmpty()) {
      throw outOfScope();
    } else if (code.isBeforeSuper()) {
      code.load(locals.objectType());
      RuntimeNames.pushClassInfo(code, owner.internalName());
      code.callStatic(
          RuntimeNames.CONSTRUCTION,
          "orUnknown",
          "(" + A_TYPE + RuntimeNames.A_CLASS_INFO + ")" + A_TYPE);
    } else if (owner.isInterface()) {
      code.load(0);
      code.callStatic(RuntimeNames.OBJECT_TYPES, "typeOf", "(" + OBJECT + ")" + A_TYPE);
    } else {
      code.load(0);
      code.load(0);
      code.visitFieldInsn(Opcodes.GETFIELD, owner.internalName(), Format.TYPE_FIELD, A_TYPE);
      code.callStatic(
          RuntimeNames.OBJECT_TYPES, "typeOfThis", "(" + OBJECT + A_TYPE + ")" + A_TYPE);
    }
  }

  void pushMethodTypes() {
    if (locals.methodTypes() == TypeLocals.NONE) {
      throw outOfScope();
    }
    code.load(locals.methodTypes());
  }

  /** With the site on the stack, pushes the method's arguments paired with each carrier's type. */
  private void pushCallTypes(TypeSignature type, int carrierDepth) {
    for (int i = 0; i < type.carrierCount(); i++) {
      code.visitInsn(Opcodes.DUP);
    }
    if (type.mentionsMethodVariable()) {
      pushMethodTypes();
    } else {
      RuntimeNames.pushUnknown(code);
    }
    for (int i = 0; i < type.carrierCount(); i++) {
      code.load(locals.carrier(carrierDepth + i));
      code.callVirtual(SITE, "withCarrier", "(" + A_TYPE + OBJECT + ")" + A_TYPE);
    }
  }

  private void pushObjectTypeIfUsed(TypeSignature type) {
    if (type.mentionsClassVariable()) {
      pushObjectType();
    } else {
      RuntimeNames.pushUnknown(code);
    }
  }

  private void derive(Use use, String forType, String forMatcher, String parameters) {
    boolean matches = use == Use.MATCH;
    code.callVirtual(
        SITE,
        matches ? forMatcher : forType,
        "(" + parameters + ")" + (matches ? A_MATCHER : A_TYPE));
  }

  /** Names the method for messages. javac calls a lambda in {@code m} {@code lambda$m$0}. */
  private String describeMethod() {
    String name = method.name();
    String lambda = "lambda$";
    if (name.startsWith(lambda) && name.indexOf('$', lambda.length() + 1) > 0) {
      name = name.substring(lambda.length(), name.indexOf('$', lambda.length() + 1));
    }
    return name.equals("<init>") || name.equals("new")
        ? "a constructor of " + owner.binaryName()
        : owner.binaryName() + "." + name;
  }

  private MetadataException outOfScope() {
    return MetadataException.damaged(
        owner.binaryName(), method.name() + " uses a type variable that it is not given");
  }
}
