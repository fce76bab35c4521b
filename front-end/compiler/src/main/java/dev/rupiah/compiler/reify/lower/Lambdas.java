package dev.rupiah.compiler.reify.lower;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.rupiah.compiler.lower.Place;
import dev.rupiah.compiler.lower.Trees;
import dev.rupiah.compiler.reify.emit.Markers;
import dev.rupiah.internal.format.Marker;

/**
 * Makes a lambda capture the type arguments that its body uses. It captures them as values, and not
 * through {@code this}, which would change what it keeps alive and what it serializes.
 */
public final class Lambdas {
  private final Types types;
  private final Symtab syms;
  private final Markers markers;
  private final Trees trees;

  public Lambdas(Context context) {
    types = Types.instance(context);
    syms = Symtab.instance(context);
    markers = Markers.instance(context);
    trees = new Trees(context);
  }

  public JCExpression captureTypes(JCLambda tree, Place body) {
    ListBuffer<JCStatement> before = new ListBuffer<>();
    ListBuffer<JCStatement> inside = new ListBuffer<>();
    if (body.usesClassTypes()) {
      capture(tree, body, Marker.CLASS_TYPES, Marker.USE_CLASS_TYPES, before, inside);
    }
    if (body.usesMethodTypes()) {
      capture(tree, body, Marker.METHOD_TYPES, Marker.USE_METHOD_TYPES, before, inside);
    }
    if (before.isEmpty()) {
      return tree;
    }
    TreeMaker make = trees.at(tree.body);
    if (tree.body instanceof JCBlock block) {
      block.stats = block.stats.prependList(inside.toList());
    } else {
      JCExpression value = (JCExpression) tree.body;
      boolean isVoid = tree.getDescriptorType(types).getReturnType().hasTag(TypeTag.VOID);
      tree.body =
          make.Block(0, inside.append(isVoid ? make.Exec(value) : make.Return(value)).toList());
      tree.canCompleteNormally = isVoid;
    }
    return trees.let(before.toList(), tree);
  }

  private void capture(
      JCLambda tree,
      Place body,
      Marker give,
      Marker use,
      ListBuffer<JCStatement> before,
      ListBuffer<JCStatement> inside) {
    VarSymbol captured = trees.local(body, give.methodName(), syms.objectType, 0);
    JCExpression given = markers.call(give, body.owner(), List.nil(), List.nil(), tree);
    before.add(trees.at(tree).VarDef(captured, given));
    // At the line of the first statement, a debugger does not stop an extra time.
    JCTree start =
        tree.body instanceof JCBlock block && block.stats.nonEmpty() ? block.stats.head : tree.body;
    JCExpression value = trees.read(captured, captured.type, start);
    JCExpression used = markers.call(use, body.owner(), List.of(value), List.nil(), start);
    inside.add(trees.at(start).Exec(used));
  }
}
