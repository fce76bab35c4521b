package dev.rupiah.compiler.javac;

import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.reify.check.ClassLiterals;
import dev.rupiah.compiler.reify.check.ErasureRules;
import dev.rupiah.compiler.reify.check.PatternSwitches;
import dev.rupiah.compiler.reify.check.Switch;
import dev.rupiah.compiler.source.RupiahSource;

/** Lets the features type the expressions that Java lacks. */
final class RupiahAttr extends Attr {
  private final Context context;
  private final Log messages;

  private RupiahAttr(Context context) {
    super(context);
    this.context = context;
    messages = Log.instance(context);
  }

  static void register(Context context) {
    context.put(attrKey, (Context.Factory<Attr>) RupiahAttr::new);
  }

  @Override
  public void visitSelect(JCFieldAccess tree) {
    if (!ClassLiterals.isCandidate(tree)
        || !inRupiah()
        || !new ClassLiterals(context).attribute(tree)) {
      super.visitSelect(tree);
    }
  }

  @Override
  public void visitReference(JCMemberReference tree) {
    if (inRupiah()) {
      ErasureRules.instance(context).attribute(tree, () -> super.visitReference(tree));
    } else {
      super.visitReference(tree);
    }
  }

  @Override
  public void visitSwitch(JCSwitch tree) {
    if (inRupiah()) {
      PatternSwitches.instance(context)
          .attribute(new Switch(tree, tree.selector, tree.cases), () -> super.visitSwitch(tree));
    } else {
      super.visitSwitch(tree);
    }
  }

  @Override
  public void visitSwitchExpression(JCSwitchExpression tree) {
    if (inRupiah()) {
      PatternSwitches.instance(context)
          .attribute(
              new Switch(tree, tree.selector, tree.cases), () -> super.visitSwitchExpression(tree));
    } else {
      super.visitSwitchExpression(tree);
    }
  }

  private boolean inRupiah() {
    return RupiahSource.isCurrent(messages);
  }
}
