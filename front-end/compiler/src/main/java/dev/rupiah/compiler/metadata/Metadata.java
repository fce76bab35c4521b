package dev.rupiah.compiler.metadata;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Names;
import com.sun.tools.javac.util.Pair;
import dev.rupiah.internal.format.ClassSignature;
import dev.rupiah.internal.format.Format;
import dev.rupiah.internal.format.MethodSignature;
import dev.rupiah.internal.format.SignatureParser;
import org.jspecify.annotations.Nullable;

/** Writes and reads the {@link Declaration} annotation on javac's symbols. */
public final class Metadata {
  private static final Context.Key<Metadata> KEY = new Context.Key<>();

  private final Names names;
  private final Symtab syms;

  /** Stands for the annotation's class, so that no module or class path needs to have it. */
  private final ClassSymbol annotation;

  private Metadata(Context context) {
    context.put(KEY, this);
    names = Names.instance(context);
    syms = Symtab.instance(context);
    annotation =
        new ClassSymbol(
            Flags.PUBLIC | Flags.INTERFACE | Flags.ANNOTATION,
            names.fromString(Format.ANNOTATION),
            syms.rootPackage);
  }

  public static Metadata instance(Context context) {
    Metadata instance = context.get(KEY);
    return instance != null ? instance : new Metadata(context);
  }

  /**
   * Whether javac is warning that a module does not read the annotation's class, which it need not.
   */
  public static boolean isNoiseAbout(JCDiagnostic diagnostic) {
    return diagnostic.getCode().startsWith("compiler.warn.annotation.method.not.found")
        && String.valueOf(diagnostic.getArgs()[0]).equals(Format.ANNOTATION);
  }

  public void annotate(ClassSymbol type, int flags, ClassSignature signature) {
    append(
        type,
        List.of(
            element(Format.VERSION_ELEMENT, syms.intType, Format.VERSION),
            element(Format.FLAGS_ELEMENT, syms.intType, flags),
            element(Format.SIGNATURE_ELEMENT, syms.stringType, signature.toString())));
  }

  public void annotate(MethodSymbol method, MethodSignature signature) {
    append(
        method, List.of(element(Format.SIGNATURE_ELEMENT, syms.stringType, signature.toString())));
  }

  /**
   * The {@link ClassFlags} of a class that was read from a class file; 0 if it is plain.
   *
   * @throws MetadataException if its metadata is damaged or of a newer format
   */
  public int flags(ClassSymbol type) {
    Attribute.Compound declaration = find(type);
    if (declaration == null) {
      return 0;
    }
    String name = type.flatname.toString();
    Format.checkVersion(
        name, value(declaration, Format.VERSION_ELEMENT) instanceof Integer version ? version : 0);
    String signature =
        value(declaration, Format.SIGNATURE_ELEMENT) instanceof String text ? text : "";
    new SignatureParser(name, signature).parseClass();
    return value(declaration, Format.FLAGS_ELEMENT) instanceof Integer flags ? flags : 0;
  }

  public boolean isAnnotated(MethodSymbol method) {
    return find(method) != null;
  }

  private static Attribute.@Nullable Compound find(Symbol symbol) {
    for (Attribute.Compound candidate : symbol.getRawAttributes()) {
      if (candidate.type.tsym.flatName().contentEquals(Format.ANNOTATION)) {
        return candidate;
      }
    }
    return null;
  }

  private @Nullable Object value(Attribute.Compound declaration, String element) {
    return declaration.member(names.fromString(element)) instanceof Attribute.Constant constant
        ? constant.value
        : null;
  }

  private void append(Symbol symbol, List<Pair<MethodSymbol, Attribute>> elements) {
    symbol.appendAttributes(List.of(new Attribute.Compound(annotation.type, elements)));
  }

  private Pair<MethodSymbol, Attribute> element(String name, Type type, Object value) {
    MethodType getter = new MethodType(List.nil(), type, List.nil(), syms.methodClass);
    return new Pair<>(
        new MethodSymbol(Flags.PUBLIC | Flags.ABSTRACT, names.fromString(name), getter, annotation),
        new Attribute.Constant(type, value));
  }
}
