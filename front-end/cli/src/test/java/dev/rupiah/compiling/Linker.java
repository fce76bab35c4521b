package dev.rupiah.compiling;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Resolves references to javac's members as the JVM would (JVMS 5.4.3 and 5.4.4), but eagerly. */
final class Linker {
  private static final String JAVAC = "com/sun/tools/javac/";

  /** A use of a field or method, whose kind is one of a method handle's (JVMS 5.4.3.5). */
  record Reference(String user, Handle target) {}

  private record Member(String owner, int access) {}

  private final Map<String, ClassNode> own;
  private final JdkClasses jdk;

  Linker(Map<String, ClassNode> own, JdkClasses jdk) {
    this.own = own;
    this.jdk = jdk;
  }

  /** A member that is inherited from javac is named through the subclass, so those count too. */
  List<Reference> referencesToJavac() {
    return own.values().stream()
        .flatMap(
            user ->
                user.methods.stream()
                    .flatMap(method -> Stream.of(method.instructions.toArray()))
                    .flatMap(Linker::targets)
                    .map(target -> new Reference(user.name, target)))
        .distinct()
        .filter(use -> lineage(use.target.getOwner()).anyMatch(name -> name.startsWith(JAVAC)))
        .toList();
  }

  /** Why a reference would not link, if it would not. */
  Optional<String> fault(Reference reference) {
    return reason(reference.user, reference.target)
        .map(reason -> reference.user + " uses " + reference.target + ": " + reason);
  }

  private Optional<String> reason(String user, Handle target) {
    ClassNode owner = find(target.getOwner()).orElse(null);
    if (owner == null) {
      return Optional.of("no such class");
    }
    if (!own.containsKey(owner.name) && !Modifier.isPublic(owner.access)) {
      return Optional.of("its class is not accessible");
    }
    if (!isField(target) && target.isInterface() != Modifier.isInterface(owner.access)) {
      return Optional.of("a class has become an interface, or the reverse");
    }
    Member member =
        (target.getName().equals("<init>") ? Stream.of(owner.name) : lineage(owner.name))
            .flatMap(name -> find(name).stream())
            .flatMap(type -> declared(type, target))
            .findFirst()
            .orElse(null);
    if (member == null) {
      return Optional.of("no such member");
    }
    if (isStatic(target) != Modifier.isStatic(member.access)) {
      return Optional.of("static on one side only");
    }
    if (own.containsKey(member.owner)) {
      return Optional.empty();
    }
    if (isWrite(target) && Modifier.isFinal(member.access)) {
      return Optional.of("final");
    }
    boolean inherited =
        Modifier.isProtected(member.access)
            && target.getTag() != Opcodes.H_NEWINVOKESPECIAL
            && lineage(user).anyMatch(member.owner::equals);
    return Modifier.isPublic(member.access) || inherited
        ? Optional.empty()
        : Optional.of("not accessible");
  }

  private static Stream<Member> declared(ClassNode type, Handle target) {
    String wanted = target.getName() + target.getDesc();
    Stream<Integer> flags =
        isField(target)
            ? type.fields.stream().filter(f -> wanted.equals(f.name + f.desc)).map(f -> f.access)
            : type.methods.stream().filter(m -> wanted.equals(m.name + m.desc)).map(m -> m.access);
    return flags.map(access -> new Member(type.name, access));
  }

  /** A class, then all of its supertypes. */
  private Stream<String> lineage(String name) {
    Stream<String> direct =
        find(name).stream()
            .flatMap(
                type -> Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream()));
    return Stream.concat(Stream.of(name), direct.flatMap(this::lineage));
  }

  private Optional<ClassNode> find(String name) {
    return Optional.ofNullable(own.get(name)).or(() -> jdk.find(name));
  }

  private static Stream<Handle> targets(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode field) {
      return Stream.of(new Handle(kind(field), field.owner, field.name, field.desc, false));
    }
    if (instruction instanceof MethodInsnNode call) {
      return Stream.of(new Handle(kind(call), call.owner, call.name, call.desc, call.itf));
    }
    if (instruction instanceof InvokeDynamicInsnNode site) {
      return Stream.of(site.bsmArgs).filter(Handle.class::isInstance).map(Handle.class::cast);
    }
    return Stream.empty();
  }

  private static int kind(AbstractInsnNode instruction) {
    return switch (instruction.getOpcode()) {
      case Opcodes.GETFIELD -> Opcodes.H_GETFIELD;
      case Opcodes.GETSTATIC -> Opcodes.H_GETSTATIC;
      case Opcodes.PUTFIELD -> Opcodes.H_PUTFIELD;
      case Opcodes.PUTSTATIC -> Opcodes.H_PUTSTATIC;
      case Opcodes.INVOKESTATIC -> Opcodes.H_INVOKESTATIC;
      case Opcodes.INVOKESPECIAL -> Opcodes.H_INVOKESPECIAL;
      case Opcodes.INVOKEINTERFACE -> Opcodes.H_INVOKEINTERFACE;
      default -> Opcodes.H_INVOKEVIRTUAL;
    };
  }

  private static boolean isField(Handle target) {
    return target.getTag() <= Opcodes.H_PUTSTATIC;
  }

  private static boolean isWrite(Handle target) {
    return target.getTag() == Opcodes.H_PUTFIELD || target.getTag() == Opcodes.H_PUTSTATIC;
  }

  private static boolean isStatic(Handle target) {
    return List.of(Opcodes.H_GETSTATIC, Opcodes.H_PUTSTATIC, Opcodes.H_INVOKESTATIC)
        .contains(target.getTag());
  }
}
