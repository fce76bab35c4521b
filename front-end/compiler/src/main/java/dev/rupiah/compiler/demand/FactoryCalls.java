package dev.rupiah.compiler.demand;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.rupiah.compiler.lower.Place;
import dev.rupiah.compiler.lower.Trees;
import dev.rupiah.compiler.reify.emit.Markers;
import dev.rupiah.internal.format.Marker;
import dev.rupiah.internal.format.TypeSignature;

/** Lowers the making of an object of a type variable to a call of that type's factory. */
public final class FactoryCalls {
  /** How many operands a factory takes. */
  private static final int WIDTH = 4;

  private final Types types;
  private final Symtab syms;
  private final Markers markers;
  private final Trees trees;

  public FactoryCalls(Context context) {
    types = Types.instance(context);
    syms = Symtab.instance(context);
    markers = Markers.instance(context);
    trees = new Trees(context);
  }

  /**
   * Lowers the call that a creation was typed as, whose arguments are lowered.
   *
   * @param parameters those by which the runtime finds the constructor
   */
  public JCExpression lower(
      JCMethodInvocation call, Type made, List<Type> parameters, Place place) {
    TypeSignature request =
        TypeSignature.of(TypeSignature.Kind.TUPLE, parameters.prepend(made).map(place::use));
    JCExpression factory =
        markers.call(Marker.FACTORY, place.owner(), List.nil(), List.of(request), call);
    return trees.cast(
        markers.call(Marker.MAKE, place.owner(), operands(call).prepend(factory), List.nil(), call),
        call.type);
  }

  private List<JCExpression> operands(JCMethodInvocation call) {
    ListBuffer<JCExpression> converted = new ListBuffer<>();
    List<JCExpression> rest = call.args;
    for (List<Type> formals = call.meth.type.getParameterTypes();
        formals.nonEmpty();
        formals = formals.tail) {
      if (call.varargsElement != null && formals.tail.isEmpty()) {
        converted.add(array(types.erasure(call.varargsElement), rest, call));
      } else {
        // A primitive is boxed as the parameter's type, which the factory unboxes.
        converted.add(formals.head.isPrimitive() ? trees.cast(rest.head, formals.head) : rest.head);
        rest = rest.tail;
      }
    }
    List<JCExpression> all = converted.toList();
    if (all.size() > WIDTH) {
      return all.take(WIDTH - 1)
          .append(array(syms.objectType, List.from(all.subList(WIDTH - 1, all.size())), call));
    }
    while (all.size() < WIDTH) {
      all = all.append(trees.at(call).Literal(TypeTag.BOT, null).setType(syms.botType));
    }
    return all;
  }

  private JCExpression array(Type element, List<JCExpression> elements, JCTree position) {
    TreeMaker make = trees.at(position);
    return make.NewArray(make.Type(element), List.nil(), elements)
        .setType(types.makeArrayType(element));
  }
}
