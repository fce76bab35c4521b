package dev.rupiah.compiler.selftype.check;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.ListBuffer;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.compiler.reify.TypeParts;
import dev.rupiah.compiler.selftype.attr.MemberAccess;
import dev.rupiah.compiler.selftype.types.Evidence;
import dev.rupiah.compiler.selftype.types.ExactType;
import dev.rupiah.compiler.selftype.types.SelfCapture;
import dev.rupiah.compiler.selftype.types.SelfReading;
import dev.rupiah.compiler.selftype.types.SelfTypes;
import dev.rupiah.compiler.selftype.types.SelfVariable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Says why one type does not convert to another, where a self type is the reason. */
final class Mismatch {
  private final Context context;
  private final Types types;
  private final SelfReading.@Nullable Access access;

  Mismatch(Context context, SelfReading.@Nullable Access access) {
    this.context = context;
    this.access = access;
    types = Types.instance(context);
  }

  JCDiagnostic.@Nullable Error explain(Type found, Type wanted, boolean exactByForm) {
    Type base = ExactType.strip(wanted);
    if (base instanceof SelfCapture unknown) {
      return inexactReceiver(unknown);
    }
    if (base instanceof SelfVariable self
        && ExactType.strip(found) instanceof SelfVariable other
        && self.owner() != other.owner()) {
      return Message.OTHER_THIS_TYPE.error(other.owner(), self.owner());
    }
    // A mismatch that Java would have too needs no explanation.
    if (!types.isSubtype(types.erasure(found), types.erasure(wanted))) {
      return null;
    }
    if (base instanceof SelfVariable self && !(ExactType.strip(found) instanceof SelfVariable)) {
      return Message.NOT_THIS_TYPE.error(writable(found), wanted, self.owner());
    }
    if (wanted instanceof ExactType) {
      return notExact(writable(found), wanted, exactByForm);
    }
    return TypeParts.of(wanted)
        .filter(SelfCapture.class::isInstance)
        .findFirst()
        .map(part -> inexactReceiver((SelfCapture) part))
        .orElse(null);
  }

  private JCDiagnostic.Error notExact(Type found, Type wanted, boolean exactByForm) {
    Type base = ExactType.strip(wanted);
    if (TypeParts.of(base).anyMatch(TypeParts::isCapture)) {
      return Message.EXACT_WILDCARD.error(found);
    }
    if (base.isInterface()
        && found.tsym != base.tsym
        && (exactByForm || found instanceof ExactType)) {
      return Message.NOT_OF_EXACT_INTERFACE.error(found, wanted, base);
    }
    Type plain = ExactType.strip(found);
    if (base.hasTag(TypeTag.TYPEVAR) && plain.tsym != base.tsym) {
      return Message.NOT_EXACT_VARIABLE.error(found, wanted, base);
    }
    boolean isSubclass =
        plain.hasTag(TypeTag.CLASS)
            && base.hasTag(TypeTag.CLASS)
            && plain.tsym != base.tsym
            && !base.isInterface();
    return (isSubclass ? Message.SUBCLASS_NOT_EXACT : Message.NOT_EXACT).error(found, wanted, base);
  }

  private JCDiagnostic.Error inexactReceiver(SelfCapture unknown) {
    Type receiver = writable(Evidence.strip(unknown.receiver()));
    Symbol member = unknown.member();
    Message message =
        member instanceof MethodSymbol ? Message.SELF_OF_UNKNOWN_CLASS : Message.SELF_FIELD;
    if (access instanceof MemberAccess call) {
      message = call.names(member) ? Message.BINARY_METHOD : Message.SELF_FURTHER_ON;
    }
    return message.error(
        member.name, receiver, someSubclass(receiver), cure(receiver).fragment(context, receiver));
  }

  private static Message cure(Type receiver) {
    if (!receiver.hasTag(TypeTag.CLASS)) {
      return Message.CURE_DECLARE_EXACT;
    }
    if (!SelfTypes.canBeExact(receiver)) {
      return Message.CURE_NAME_ARGUMENTS;
    }
    if (receiver.tsym.isAnonymous()) {
      return Message.CURE_NAME_CLASS;
    }
    return (receiver.tsym.flags() & Flags.ABSTRACT) != 0
        ? Message.CURE_DECLARE_CLASS
        : Message.CURE_DECLARE_EXACT;
  }

  /** The nearest supertype that has no captured wildcard, as {@code var} would have it. */
  private Type writable(Type type) {
    return types.upward(type, types.captures(type));
  }

  /** Names a subclass that this run has seen, the first in the alphabet, if there is one. */
  private JCDiagnostic someSubclass(Type type) {
    TypeSymbol parent = types.skipTypeVars(type, false).tsym;
    ListBuffer<ClassSymbol> seen = new ListBuffer<>();
    Symtab.instance(context).getAllClasses().forEach(seen::add);
    return seen.stream()
        .filter(
            candidate ->
                candidate.isCompleted()
                    && candidate != parent
                    && !candidate.name.isEmpty()
                    && candidate.type instanceof ClassType)
        .filter(candidate -> isDirectlyBelow((ClassType) candidate.type, parent))
        .min(Comparator.comparing(candidate -> candidate.flatname.toString()))
        .map(candidate -> Message.SUBCLASS_SUCH_AS.fragment(context, candidate))
        .orElseGet(() -> Message.SOME_SUBCLASS.fragment(context));
  }

  /** Reads only what is loaded already, so that a message has no effect on the run. */
  private static boolean isDirectlyBelow(ClassType type, TypeSymbol parent) {
    return (type.supertype_field != null && type.supertype_field.tsym == parent)
        || (type.interfaces_field != null
            && type.interfaces_field.stream().anyMatch(direct -> direct.tsym == parent));
  }
}
