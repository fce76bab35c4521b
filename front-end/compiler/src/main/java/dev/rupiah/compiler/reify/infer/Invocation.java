package dev.rupiah.compiler.reify.infer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method or constructor, as it was before its operands were lowered.
 *
 * @param instantiated the callee's type at this call
 * @param receiver the expression before the dot, if there is one; it may name a class
 * @param varargsElement the type of the trailing arguments, if the call gathers them in an array
 */
public record Invocation(
    Symbol callee,
    Type instantiated,
    List<JCExpression> typeArguments,
    @Nullable JCExpression receiver,
    List<JCExpression> arguments,
    @Nullable Type varargsElement) {

  public static Invocation of(JCMethodInvocation tree) {
    JCExpression receiver = tree.meth instanceof JCFieldAccess select ? select.selected : null;
    return new Invocation(
        TreeInfo.symbol(tree.meth),
        tree.meth.type,
        tree.typeargs,
        receiver,
        copy(tree.args),
        tree.varargsElement);
  }

  public static Invocation of(JCNewClass tree) {
    Type instantiated = tree.constructorType != null ? tree.constructorType : tree.constructor.type;
    return new Invocation(
        tree.constructor,
        instantiated,
        tree.typeargs,
        tree.encl,
        copy(tree.args),
        tree.varargsElement);
  }

  /** The call that a method reference stands for, but for its arguments. */
  public static Invocation of(JCMemberReference tree) {
    List<JCExpression> typeArguments = tree.typeargs == null ? List.nil() : tree.typeargs;
    return new Invocation(tree.sym, tree.referentType, typeArguments, tree.expr, List.nil(), null);
  }

  /** javac's translators change lists in place. */
  private static List<JCExpression> copy(List<JCExpression> arguments) {
    return arguments.isEmpty() ? arguments : List.from(arguments.toArray(new JCExpression[0]));
  }

  /** Whether the receiver is {@code super}, with or without a qualifier. */
  public boolean isThroughSuper() {
    return receiver != null && TreeInfo.name(receiver) == callee.name.table.names._super;
  }

  /**
   * For each argument, the parameter type of the given signature of the callee that it is passed
   * for.
   */
  public List<Type> formals(Type signature) {
    List<Type> parameters = signature.getParameterTypes();
    // The constructor of an anonymous class takes the object before ".new" as a first parameter.
    if ((callee.flags() & Flags.ANONCONSTR_BASED) != 0) {
      parameters = parameters.tail;
    }
    ListBuffer<Type> formals = new ListBuffer<>();
    for (int i = 0; i < arguments.size(); i++) {
      boolean gathered = varargsElement != null && parameters.tail.isEmpty();
      formals.add(gathered ? ((ArrayType) parameters.head).elemtype : parameters.head);
      parameters = gathered ? parameters : parameters.tail;
    }
    return formals.toList();
  }
}
