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
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.compiler.selftype.ThisClassConstructors;
import dev.rupiah.compiler.selftype.attr.MemberAccess;
import dev.rupiah.compiler.selftype.attr.ThisClassCalls;
import dev.rupiah.compiler.selftype.types.Evidence;
import dev.rupiah.compiler.selftype.types.ExactType;
import dev.rupiah.compiler.selftype.types.SelfCapture;
import dev.rupiah.compiler.selftype.types.SelfReading;
import dev.rupiah.compiler.selftype.types.SelfTypes;
import dev.rupiah.compiler.selftype.types.SelfVariable;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewords javac's errors about self types. javac finds them as mismatches of type variables, and
 * would speak of the encoding. These say what is wrong in the user's terms, and what to write.
 */
public final class Rewording {
  private static final Set<String> MISMATCHES =
      Set.of(
          "prob.found.req",
          "cant.apply.symbol",
          "cant.apply.symbols",
          "cant.apply.diamond.1",
          "invalid.mref");

  private static final Set<String> REFUSED_ACCESS =
      Set.of("report.access", "not.def.access.class.intf.cant.access");

  private final Context context;
  private final Types types;

  private final ThisClassConstructors constructors;
  private final JCDiagnostic.Factory factory;
  private final SelfReading.@Nullable Access access;

  public Rewording(Context context) {
    this.context = context;
    types = Types.instance(context);

    constructors = ThisClassConstructors.instance(context);
    factory = JCDiagnostic.Factory.instance(context);
    access = SelfReading.instance(context).current();
  }

  /** The diagnostic to report in place of javac's, or null if javac is mistaken. */
  public @Nullable JCDiagnostic apply(JCDiagnostic diagnostic) {
    String key = diagnostic.getCode().replaceFirst("^compiler\\.err\\.", "");
    if (REFUSED_ACCESS.contains(key)
        && access instanceof MemberAccess member
        && diagnostic.getArgs()[0] instanceof Symbol symbol
        && member.grants(symbol)) {
      return null;
    }
    // Two interfaces may bind their classes to the same constructor.
    if (key.equals("types.incompatible")
        && arguments(diagnostic).anyMatch(argument -> argument == constructors.methodName())
        && arguments(diagnostic)
            .anyMatch(
                argument ->
                    argument instanceof JCDiagnostic part
                        && part.getCode().endsWith("unrelated.defaults"))) {
      return null;
    }
    JCDiagnostic.Error own = MISMATCHES.contains(key) ? explain(diagnostic, key) : null;
    JCDiagnostic reworded =
        own == null
            ? diagnostic
            : factory.error(
                null, diagnostic.getDiagnosticSource(), diagnostic.getDiagnosticPosition(), own);
    return new Unencoding(context).apply(reworded);
  }

  private JCDiagnostic.@Nullable Error explain(JCDiagnostic diagnostic, String key) {
    boolean atTag = false;
    for (Object argument : arguments(diagnostic).toList()) {
      if (argument instanceof JCDiagnostic part
          && part.getCode().endsWith("inconvertible.types")
          && part.getArgs()[0] instanceof Type found
          && part.getArgs()[1] instanceof Type wanted) {
        atTag |= constructors.isTag(found) || constructors.isTag(wanted);
        JCDiagnostic.Error error =
            mismatch(Evidence.strip(found), wanted, found instanceof Evidence);
        if (error != null) {
          return error;
        }
      }
    }
    boolean inapplicable =
        key.startsWith("cant.apply")
            || arguments(diagnostic)
                .anyMatch(
                    part ->
                        part instanceof JCDiagnostic inner
                            && inner.getCode().contains("cant.apply.symbol"));
    return (atTag || inapplicable) && access != null ? noConstructor(access) : null;
  }

  private JCDiagnostic.@Nullable Error mismatch(Type found, Type wanted, boolean exactByForm) {
    Type base = ExactType.strip(wanted);
    if (base instanceof SelfCapture unknown) {
      return inexactReceiver(unknown);
    }
    // A mismatch that Java would have too needs no explanation.
    if (!types.isSubtype(types.erasure(found), types.erasure(wanted))) {
      return null;
    }
    if (base instanceof SelfVariable self && !(ExactType.strip(found) instanceof SelfVariable)) {
      return Message.NOT_THIS_TYPE.error(found, wanted, self.owner());
    }
    if (!(wanted instanceof ExactType)) {
      return null;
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
    return (plain.hasTag(TypeTag.CLASS)
                && base.hasTag(TypeTag.CLASS)
                && plain.tsym != base.tsym
                && !base.isInterface()
            ? Message.SUBCLASS_NOT_EXACT
            : Message.NOT_EXACT)
        .error(found, wanted, base);
  }

  private JCDiagnostic.Error inexactReceiver(SelfCapture unknown) {
    Type receiver = Evidence.strip(unknown.receiver());
    Message cure = Message.CURE_DECLARE_EXACT;
    if (receiver.hasTag(TypeTag.CLASS) && !SelfTypes.canBeExact(receiver)) {
      cure = Message.CURE_NAME_ARGUMENTS;
    } else if (receiver.hasTag(TypeTag.CLASS) && (receiver.tsym.flags() & Flags.ABSTRACT) != 0) {
      cure = Message.CURE_DECLARE_CLASS;
    }
    Symbol member = unknown.member();
    Message message = Message.SELF_FIELD;
    if (member instanceof MethodSymbol) {
      message =
          access instanceof MemberAccess ? Message.BINARY_METHOD : Message.SELF_OF_UNKNOWN_CLASS;
    }
    return message.error(
        member.name, receiver, someSubclass(receiver), cure.fragment(context, receiver));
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

  private JCDiagnostic.@Nullable Error noConstructor(SelfReading.Access call) {
    Type made = call.constructed();
    if (made == null || !made.hasTag(TypeTag.CLASS)) {
      return null;
    }
    List<Symbol> declared = constructors.declaredIn(made.tsym);
    List<JCExpression> given =
        call instanceof ThisClassCalls.Construction construction
            ? TreeInfo.args(construction.tree())
            : List.nil();
    if (given.nonEmpty() && constructors.isTag(given.head)) {
      return declared.isEmpty()
          ? Message.NO_THIS_CLASS.error(made)
          : Message.NO_SUCH_THIS_CLASS.error(made, declared);
    }
    return declared.isEmpty() ? null : Message.NO_ORDINARY_CONSTRUCTOR.error(made, declared);
  }

  /** The arguments of a diagnostic and of all the diagnostics inside it. */
  static Stream<Object> arguments(JCDiagnostic diagnostic) {
    Stream<Object> direct =
        Stream.concat(Stream.of(diagnostic.getArgs()), diagnostic.getSubdiagnostics().stream());
    return direct
        .filter(Objects::nonNull)
        .flatMap(
            argument ->
                argument instanceof JCDiagnostic part
                    ? Stream.concat(Stream.of(part), arguments(part))
                    : Stream.of(argument));
  }
}
