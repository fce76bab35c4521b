package dev.rupiah.compiler.reify.check;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.util.List;
import dev.rupiah.compiler.jdk.PatternTrees;

/** A switch statement or expression, which javac's trees give no common type. */
public record Switch(JCTree tree, JCExpression selector, List<JCCase> cases) {
  /** The labels of a case. Their class and its subclasses differ between JDKs. */
  public static List<JCTree> labels(JCCase tree) {
    return List.convert(JCTree.class, tree.labels);
  }

  /** Whether a case applies to all that its labels match. */
  static boolean isUnguarded(JCCase tree) {
    JCExpression guard = PatternTrees.guard(tree);
    return guard == null || (guard.type != null && guard.type.isTrue());
  }
}
