package dev.rupiah.compiler.reify.lower;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.rupiah.compiler.reify.emit.CallMarks;
import dev.rupiah.compiler.reify.emit.Mark;
import dev.rupiah.compiler.reify.infer.Invocation;
import dev.rupiah.internal.format.Containers;
import dev.rupiah.internal.format.Marker;

/** Finds the code that makes one of the JDK's containers, or may ask for the class of one. */
public final class JdkContainers {
  private final Types types;
  private final Symtab syms;
  private final Names names;
  private final CallMarks marks;

  public JdkContainers(Context context) {
    types = Types.instance(context);
    syms = Symtab.instance(context);
    names = Names.instance(context);
    marks = CallMarks.instance(context);
  }

  static boolean isContainer(Symbol type) {
    return Containers.NAMES.contains(type.flatName().toString());
  }

  /** Whether a call is {@code getClass()} of something that may be a typed container. */
  boolean asksForClass(Symbol callee, Type receiver) {
    if (callee.name != names.getClass || callee.baseSymbol().owner != syms.objectType.tsym) {
      return false;
    }
    Type erased = types.erasure(receiver);
    String name = erased.tsym.flatName().toString();
    return erased.hasTag(TypeTag.CLASS)
        && (erased.tsym == syms.objectType.tsym
            || name.startsWith("java.util.")
            || (erased.isInterface() && name.startsWith("java.")));
  }

  public void markGetClass(JCMethodInvocation tree, Invocation call) {
    if (call.receiver() != null
        && !call.isThroughSuper()
        && asksForClass(call.callee(), call.receiver().type)) {
      marks.add(tree, new Mark(Marker.GET_CLASS, ""));
    }
  }

  /** An {@code equals} method compares with its own class, and so has no use for the correction. */
  public void unmarkComparison(JCBinary tree) {
    if (tree.hasTag(JCTree.Tag.EQ) || tree.hasTag(JCTree.Tag.NE)) {
      unmarkIfComparedWithOwn(TreeInfo.skipParens(tree.lhs), TreeInfo.skipParens(tree.rhs));
      unmarkIfComparedWithOwn(TreeInfo.skipParens(tree.rhs), TreeInfo.skipParens(tree.lhs));
    }
  }

  private void unmarkIfComparedWithOwn(JCExpression asked, JCExpression other) {
    if (isGetClass(asked) && isGetClass(other) && !marks.isMarked(other)) {
      marks.remove(asked);
    }
  }

  private boolean isGetClass(JCExpression tree) {
    return tree instanceof JCMethodInvocation call
        && call.args.isEmpty()
        && TreeInfo.name(call.meth) == names.getClass;
  }
}
