package dev.rupiah.compiler.syntax;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeTranslator;

/** A translator that reaches every type in a parsed file. javac's passes over some. */
public class SourceTranslator extends TreeTranslator {
  @Override
  public void visitApply(JCMethodInvocation tree) {
    tree.typeargs = translate(tree.typeargs);
    super.visitApply(tree);
  }

  @Override
  public void visitNewClass(JCNewClass tree) {
    tree.typeargs = translate(tree.typeargs);
    super.visitNewClass(tree);
  }

  @Override
  public void visitReference(JCMemberReference tree) {
    tree.typeargs = translate(tree.typeargs);
    super.visitReference(tree);
  }

  /** Reached for the trees that hold no types: packages, modules and their directives. */
  @Override
  public void visitTree(JCTree tree) {
    result = tree;
  }
}
