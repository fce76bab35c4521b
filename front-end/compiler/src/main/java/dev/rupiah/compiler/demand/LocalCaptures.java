package dev.rupiah.compiler.demand;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds out whether a local class captures variables, which its constructors then take. */
final class LocalCaptures extends TreeScanner {
  private final Context context;
  private final Set<Symbol> declared = new HashSet<>();
  private final Set<Symbol> entered = new HashSet<>();
  private boolean capturing;

  private LocalCaptures(Context context) {
    this.context = context;
  }

  static boolean isCapturing(Context context, ClassSymbol type) {
    LocalCaptures scanner = new LocalCaptures(context);
    scanner.enter(type);
    return scanner.capturing;
  }

  /** A class captures also for the local classes that it makes or extends. */
  private void enter(@Nullable Symbol type) {
    if (type instanceof ClassSymbol local
        && local.isDirectlyOrIndirectlyLocal()
        && !local.isStatic()
        && entered.add(local)) {
      Env<AttrContext> env = Enter.instance(context).getEnv(local);
      enter(local.getSuperclass().tsym);
      scan(env == null ? null : env.tree);
    }
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    declared.add(tree.sym);
    super.visitVarDef(tree);
  }

  @Override
  public void visitIdent(JCIdent tree) {
    capturing |=
        tree.sym instanceof VarSymbol variable
            && variable.owner instanceof MethodSymbol
            && variable.getConstValue() == null
            && !declared.contains(variable);
  }

  @Override
  public void visitNewClass(JCNewClass tree) {
    enter(tree.constructor == null ? null : tree.constructor.owner);
    super.visitNewClass(tree);
  }
}
