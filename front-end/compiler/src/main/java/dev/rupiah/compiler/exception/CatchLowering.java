package dev.rupiah.compiler.exception;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import dev.rupiah.compiler.jdk.TreeParts;
import dev.rupiah.compiler.lower.Place;
import dev.rupiah.compiler.lower.Trees;
import dev.rupiah.compiler.reify.lower.TypeOperations;
import dev.rupiah.internal.format.Marker;

/**
 * The JVM offers an exception to one handler of a statement only. So from the first clause that
 * needs a run-time type, all become one handler, which tries them in turn and else throws it on.
 */
public final class CatchLowering {
  private final Context context;
  private final Types types;
  private final Symtab syms;
  private final TypeOperations operations;
  private final Trees trees;

  public CatchLowering(Context context) {
    this.context = context;
    types = Types.instance(context);
    syms = Symtab.instance(context);
    operations = new TypeOperations(context);
    trees = new Trees(context);
  }

  public List<JCCatch> lower(List<JCCatch> clauses, Place place) {
    if (clauses.isEmpty()) {
      return clauses;
    }
    if (CatchRules.alternatives(clauses.head).stream()
        .allMatch(tree -> types.isReifiable(tree.type))) {
      return lower(clauses.tail, place).prepend(clauses.head);
    }
    VarSymbol thrown = trees.local(place, "thrown$", syms.throwableType, 0);
    JCStatement chain = chain(clauses, thrown, place);
    TreeMaker make = trees.at(clauses.head);
    return List.of(make.Catch(make.VarDef(thrown, null), make.Block(0, List.of(chain))));
  }

  private JCStatement chain(List<JCCatch> clauses, VarSymbol thrown, Place place) {
    JCCatch clause = clauses.head;
    JCStatement otherwise =
        clauses.tail.isEmpty()
            ? trees.at(clause).Throw(trees.read(thrown, thrown.type, clause))
            : chain(clauses.tail, thrown, place);
    JCExpression matches =
        CatchRules.alternatives(clause).stream()
            .map(type -> test(thrown, type, place))
            .reduce((left, right) -> TreeParts.logical(context, JCTree.Tag.OR, left, right))
            .orElseThrow();
    JCVariableDecl parameter = clause.param;
    parameter.vartype = trees.at(parameter).Type(types.erasure(parameter.sym.type));
    parameter.init = trees.cast(trees.read(thrown, thrown.type, parameter), parameter.sym.type);
    // It is a local variable now, and type annotations of a parameter would need a handler.
    parameter.sym.setData(null);
    parameter.sym.flags_field &= ~Flags.PARAMETER;
    TreeMaker make = trees.at(clause);
    return make.If(matches, make.Block(0, List.of(parameter, clause.body)), otherwise);
  }

  private JCExpression test(VarSymbol thrown, JCExpression type, Place place) {
    JCExpression operand = trees.read(thrown, thrown.type, type);
    return types.isReifiable(type.type)
        ? trees.at(type).TypeTest(operand, type).setType(syms.booleanType)
        : operations.apply(Marker.CATCHES, operand, type.type, type, place);
  }
}
