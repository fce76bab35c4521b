package dev.rupiah.compiler.javac;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Flow;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import dev.rupiah.compiler.reify.check.PatternSwitches;

/** Lets the features steer javac's flow analysis. */
final class RupiahFlow extends Flow {
  private final Context context;

  private RupiahFlow(Context context) {
    super(context);
    this.context = context;
  }

  static void register(Context context) {
    context.put(flowKey, (Context.Factory<Flow>) RupiahFlow::new);
  }

  @Override
  public void analyzeTree(Env<AttrContext> env, TreeMaker make) {
    PatternSwitches.instance(context).analyze(env, () -> super.analyzeTree(env, make));
  }
}
