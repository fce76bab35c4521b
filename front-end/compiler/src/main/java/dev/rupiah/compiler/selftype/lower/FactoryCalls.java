package dev.rupiah.compiler.selftype.lower;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.rupiah.compiler.lower.Trees;
import org.jspecify.annotations.Nullable;

/** Fits the arguments of a constructor to the four operands that a factory takes. */
public final class FactoryCalls {
  private static final int WIDTH = 4;

  private FactoryCalls() {}

  public static List<JCExpression> operands(
      Trees trees,
      Types types,
      Symtab syms,
      List<JCExpression> arguments,
      List<Type> parameters,
      @Nullable Type varargsElement,
      JCTree position) {
    ListBuffer<JCExpression> converted = new ListBuffer<>();
    List<JCExpression> rest = arguments;
    for (List<Type> formals = parameters; formals.nonEmpty(); formals = formals.tail) {
      if (varargsElement != null && formals.tail.isEmpty()) {
        converted.add(array(trees, types, types.erasure(varargsElement), rest, position));
      } else {
        // A primitive is boxed as the parameter's type, which the factory unboxes.
        converted.add(formals.head.isPrimitive() ? trees.cast(rest.head, formals.head) : rest.head);
        rest = rest.tail;
      }
    }
    List<JCExpression> all = converted.toList();
    if (all.size() > WIDTH) {
      return all.take(WIDTH - 1)
          .append(
              array(
                  trees,
                  types,
                  syms.objectType,
                  List.from(all.subList(WIDTH - 1, all.size())),
                  position));
    }
    while (all.size() < WIDTH) {
      all = all.append(trees.at(position).Literal(TypeTag.BOT, null).setType(syms.botType));
    }
    return all;
  }

  private static JCExpression array(
      Trees trees, Types types, Type element, List<JCExpression> elements, JCTree position) {
    TreeMaker make = trees.at(position);
    return make.NewArray(make.Type(element), List.nil(), elements)
        .setType(types.makeArrayType(element));
  }
}
