package dev.rupiah.compiler.jdk;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Operators;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the trees whose parts javac fills in by means that are not public, or not on every JDK. */
public final class TreeParts {
  private static final @Nullable Method RESOLVE_BINARY =
      Member.method(Operators.class, "resolveBinary", 4);

  /** Since JDK 24, a lambda or method reference knows the member that it stands in. */
  private static final @Nullable Field OWNER =
      Member.field("tree.JCTree$JCFunctionalExpression", "owner");

  private static final @Nullable Field CLASS_ENVIRONMENTS = Member.field("comp.Enter", "typeEnvs");
  private static final @Nullable Field ENVIRONMENT_MAP = Member.field("comp.TypeEnvs", "map");

  private TreeParts() {}

  /** Makes a class that is born after attribution known to the passes that follow. */
  @SuppressWarnings("unchecked")
  public static void enter(Context context, JCClassDecl tree, Env<AttrContext> around) {
    Enter enter = Enter.instance(context);
    Object environments = Objects.requireNonNull(Member.get(CLASS_ENVIRONMENTS, enter));
    ((Map<Symbol, Env<AttrContext>>)
            Objects.requireNonNull(Member.get(ENVIRONMENT_MAP, environments)))
        .put(tree.sym, enter.classEnv(tree, around));
    Check.instance(context).putCompiled(tree.sym);
  }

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
