package dev.rupiah.compiler.exception;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.Type.UnionClassType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeUnion;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.jdk.AttrVisit;

/**
 * Lets catch clauses have any type. javac already tracks exceptions by subtyping; what it lacks is
 * that two types may share objects though neither is below the other, as {@code E} and {@code
 * IOException} do.
 */
public final class CatchRules {
  private static final Context.Key<CatchRules> KEY = new Context.Key<>();

  private final Context context;

  /** The types of the clauses of the statements that are being typed. */
  private List<JCTree> clauseTypes = List.nil();

  /** Complaints that a type is never thrown, until it is known what is. */
  private List<JCDiagnostic> withheld = List.nil();

  private boolean releasing;

  private CatchRules(Context context) {
    context.put(KEY, this);
    this.context = context;
  }

  public static CatchRules instance(Context context) {
    CatchRules instance = context.get(KEY);
    return instance != null ? instance : new CatchRules(context);
  }

  public static List<JCExpression> alternatives(JCCatch clause) {
    return clause.param.vartype instanceof JCTypeUnion union
        ? union.alternatives
        : List.of(clause.param.vartype);
  }

  public void attribute(JCTry tree, Runnable javac) {
    List<JCTree> outer = clauseTypes;
    tree.catchers.forEach(clause -> clauseTypes = clauseTypes.prepend(clause.param.vartype));
    try {
      javac.run();
    } finally {
      clauseTypes = outer;
    }
  }

  /** Types a union that has a variable among its alternatives, and tells whether it has. */
  public boolean attribute(JCTypeUnion tree) {
    Attr attr = Attr.instance(context);
    Types types = Types.instance(context);
    List<Type> alternatives =
        tree.alternatives.map(each -> attr.attribType(each, AttrVisit.env(attr)));
    if (alternatives.stream().noneMatch(type -> type.hasTag(TypeTag.TYPEVAR))
        || alternatives.stream().anyMatch(type -> type.isErroneous() || !type.isReference())) {
      return false;
    }
    Type common = types.skipTypeVars(types.lub(alternatives), false);
    AttrVisit.yieldType(
        attr,
        tree,
        common instanceof ClassType whole ? new UnionClassType(whole, alternatives) : common);
    return true;
  }

  /** Whether an error in a {@code .rupiah} file is not to be reported, or not yet. */
  public boolean withholds(JCDiagnostic diagnostic) {
    return switch (diagnostic.getCode()) {
      case "compiler.err.generic.throwable" -> true;
      case "compiler.err.type.found.req" ->
          diagnostic.getDiagnosticPosition().getTree() instanceof JCExpression type
              && clauseTypes.contains(type)
              && type.type.hasTag(TypeTag.TYPEVAR);
      case "compiler.err.except.never.thrown.in.try" -> {
        boolean waits =
            !releasing && !Types.instance(context).isReifiable((Type) diagnostic.getArgs()[0]);
        withheld = waits ? withheld.append(diagnostic) : withheld;
        yield waits;
      }
      default -> false;
    };
  }

  /** Adds to javac's list of what a clause catches. It asks for that after checking each clause. */
  public List<Type> catchable(List<Type> caught, List<Type> thrown, List<Type> javacs) {
    releasing = true;
    withheld.stream()
        .filter(
            complaint ->
                thrown.stream()
                    .noneMatch(type -> mayShareObjects((Type) complaint.getArgs()[0], type)))
        .forEach(Log.instance(context)::report);
    releasing = false;
    withheld = List.nil();
    List<Type> all = javacs;
    for (Type type : thrown) {
      all =
          caught.stream().anyMatch(clause -> mayShareObjects(clause, type))
              ? all.append(type)
              : all;
    }
    return all;
  }

  private boolean mayShareObjects(Type caught, Type thrown) {
    Types types = Types.instance(context);
    return !types.isReifiable(caught)
        && !types.isSubtype(caught, thrown)
        && !types.isSubtype(thrown, caught)
        && types.isCastable(thrown, caught);
  }
}
