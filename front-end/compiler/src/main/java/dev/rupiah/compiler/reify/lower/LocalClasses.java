package dev.rupiah.compiler.reify.lower;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.CapturedType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.List;
import dev.rupiah.compiler.reify.Reification;
import dev.rupiah.compiler.reify.TypeParts;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of the variables around a local class it keeps in its objects' type. They are kept
 * there, and not captured as values, so that its constructors and its serialized form stay Java's.
 */
public final class LocalClasses extends TreeScanner {
  private final List<Type> around;
  private final Reification reification;
  private boolean used;

  private LocalClasses(List<Type> around, Reification reification) {
    this.around = around;
    this.reification = reification;
  }

  /** All of them or none. An anonymous class that has no use for them pays nothing. */
  public static List<Type> variablesKept(
      JCClassDecl local, List<Type> around, Reification reification) {
    if (!local.sym.isAnonymous()) {
      return local.sym.isStatic() || local.sym.isInterface() ? List.nil() : around;
    }
    LocalClasses scanner = new LocalClasses(around, reification);
    if (around.nonEmpty()) {
      scanner.note(local.sym.getSuperclass());
      local.sym.getInterfaces().forEach(scanner::note);
      scanner.scan(local.defs);
    }
    return scanner.used ? around : List.nil();
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree != null && !used) {
      // A named class inside takes them from this one.
      used = tree instanceof JCClassDecl inner && !inner.sym.isAnonymous();
      note(tree.type);
      note(tree instanceof JCNewClass creation ? creation.constructorType : null);
      note(tree instanceof JCMemberReference reference ? reference.referentType : null);
      noteBounds(
          tree instanceof JCNewClass creation ? creation.constructor : TreeInfo.symbol(tree));
      super.scan(tree);
    }
  }

  /** A type argument may be inferred as its bound, which no tree shows. */
  private void noteBounds(@Nullable Symbol called) {
    if (called instanceof MethodSymbol method) {
      method.type.getTypeArguments().forEach(variable -> note(variable.getUpperBound()));
    }
  }

  private void note(@Nullable Type type) {
    used |= TypeParts.of(type).anyMatch(this::needsVariables);
  }

  private boolean needsVariables(Type part) {
    if (part instanceof CapturedType capture) {
      return TypeParts.of(capture.wildcard).anyMatch(this::needsVariables);
    }
    if (part.hasTag(TypeTag.TYPEVAR)) {
      return around.stream().anyMatch(variable -> variable.tsym == part.tsym);
    }
    return part.hasTag(TypeTag.CLASS)
        && part.tsym instanceof ClassSymbol symbol
        && symbol.isDirectlyOrIndirectlyLocal()
        && reification.enclosingVariables(symbol).nonEmpty();
  }
}
