package dev.rupiah.compiler.javac;

import com.sun.tools.javac.comp.Lower;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.util.Context;
import dev.rupiah.compiler.reify.emit.CallMarks;

/** Tells the features when javac replaces a call. */
final class RupiahLower extends Lower {
  private final CallMarks marks;

  private RupiahLower(Context context) {
    super(context);
    marks = CallMarks.instance(context);
  }

  static void register(Context context) {
    context.put(lowerKey, (Context.Factory<Lower>) RupiahLower::new);
  }

  @Override
  public void visitApply(JCMethodInvocation tree) {
    super.visitApply(tree);
    if (result != tree && result instanceof JCMethodInvocation accessorCall) {
      marks.moveToAccessor(tree, accessorCall);
    }
  }
}
