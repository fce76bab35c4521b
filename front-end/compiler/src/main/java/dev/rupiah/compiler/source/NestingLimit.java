package dev.rupiah.compiler.source;

import com.sun.tools.javac.tree.JCTree.JCArrayTypeTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCWildcard;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.compiler.syntax.SourceTranslator;
import dev.rupiah.internal.format.Format;

/** Refuses a type that is nested too deep for a signature, before javac spends any time on it. */
public final class NestingLimit extends SourceTranslator {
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
