package dev.rupiah.compiler.source;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayTypeTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCModuleDecl;
import com.sun.tools.javac.tree.JCTree.JCPackageDecl;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCWildcard;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeTranslator;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.internal.format.Format;

/** Refuses a type that is nested too deep for a signature, before javac spends any time on it. */
public final class NestingLimit extends TreeTranslator {
  private final Log log;
  private final TreeMaker make;
  private int depth;
  private boolean exceeded;

  public NestingLimit(Context context) {
    log = Log.instance(context);
    make = TreeMaker.instance(context);
  }

  @Override
  public void visitTypeApply(JCTypeApply tree) {
    nest(tree, () -> super.visitTypeApply(tree));
  }

  @Override
  public void visitTypeArray(JCArrayTypeTree tree) {
    nest(tree, () -> super.visitTypeArray(tree));
  }

  @Override
  public void visitWildcard(JCWildcard tree) {
    nest(tree, () -> super.visitWildcard(tree));
  }

  @Override
  public void visitApply(JCMethodInvocation tree) {
    tree.typeargs = translate(tree.typeargs);
    super.visitApply(tree);
  }

  @Override
  public void visitModuleDef(JCModuleDecl tree) {
    result = tree;
  }

  @Override
  public void visitPackageDef(JCPackageDecl tree) {
    result = tree;
  }

  /** javac's translator lacks a method for some trees that hold no types. */
  @Override
  public void visitTree(JCTree tree) {
    result = tree;
  }

  private void nest(JCExpression tree, Runnable inside) {
    exceeded |= ++depth > Format.MAX_DEPTH;
    if (!exceeded) {
      inside.run();
    }
    result = tree;
    if (--depth == 0 && exceeded) {
      exceeded = false;
      log.error(tree.pos(), Message.TYPE_TOO_DEEP.error(Format.MAX_DEPTH));
      result = make.at(tree.pos).Erroneous();
    }
  }
}
