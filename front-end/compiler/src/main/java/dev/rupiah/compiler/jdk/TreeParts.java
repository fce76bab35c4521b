package dev.rupiah.compiler.jdk;

import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.Operators;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Makes the trees whose parts javac fills in by means that are not public, or not on every JDK. */
public final class TreeParts {
  private static final @Nullable Method RESOLVE_BINARY =
      Member.method(Operators.class, "resolveBinary", 4);

  /** Since JDK 24, a lambda or method reference knows the member that it stands in. */
  private static final @Nullable Field OWNER =
      Member.field("tree.JCTree$JCFunctionalExpression", "owner");

  private TreeParts() {}

  /** {@code left && right} or {@code left || right}. */
  public static JCExpression logical(
      Context context, JCTree.Tag operator, JCExpression left, JCExpression right) {
    Type bool = Symtab.instance(context).booleanType;
    JCBinary tree = TreeMaker.instance(context).at(left.pos).Binary(operator, left, right);
    tree.operator =
        (OperatorSymbol)
            Member.call(RESOLVE_BINARY, Operators.instance(context), tree, operator, bool, bool);
    return tree.setType(bool);
  }

  /** Gives a lambda the target and the place of the method reference that it replaces. */
  public static void takeOver(JCLambda lambda, JCMemberReference reference) {
    lambda.target = reference.target;
    lambda.type = reference.type;
    if (OWNER != null) {
      Member.set(OWNER, lambda, Member.get(OWNER, reference));
    }
  }
}
