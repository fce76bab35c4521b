package dev.rupiah.compiler.reify.check;

import com.sun.source.tree.MemberReferenceTree.ReferenceMode;
import com.sun.tools.javac.tree.JCTree.JCArrayTypeTree;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;

/** The rules that javac has only because of erasure, and that a {@code .rupiah} file is free of. */
public final class ErasureRules {
  private static final Context.Key<ErasureRules> KEY = new Context.Key<>();

  private boolean inArrayConstructor;

  private ErasureRules(Context context) {
    context.put(KEY, this);
  }

  public static ErasureRules instance(Context context) {
    ErasureRules instance = context.get(KEY);
    return instance != null ? instance : new ErasureRules(context);
  }

  /** Whether an error is of such a rule. After each of these, javac leaves the tree fully typed. */
  public static boolean isLifted(JCDiagnostic diagnostic) {
    return switch (diagnostic.getCode()) {
      case "compiler.err.instanceof.reifiable.not.safe" -> true;
      case "compiler.err.generic.array.creation" ->
          diagnostic.getDiagnosticPosition().getTree() instanceof JCNewArray;
      case "compiler.err.feature.not.supported.in.source.plural" ->
          diagnostic.getArgs()[0] instanceof JCDiagnostic feature
              && feature.getCode().equals("compiler.misc.feature.reifiable.types.instanceof");
      default -> false;
    };
  }

  /** Types a method reference. After refusing {@code T[]::new}, javac would not go on. */
  public void attribute(JCMemberReference tree, Runnable javac) {
    boolean before = inArrayConstructor;
    inArrayConstructor =
        tree.getMode() == ReferenceMode.NEW
            && TreeInfo.typeIn(tree.expr) instanceof JCArrayTypeTree;
    try {
      javac.run();
    } finally {
      inArrayConstructor = before;
    }
  }

  public boolean liftsReifiability() {
    return inArrayConstructor;
  }
}
