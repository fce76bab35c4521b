package dev.rupiah.compiler.reify.lower;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.compiler.lower.Place;
import dev.rupiah.compiler.lower.Trees;
import dev.rupiah.compiler.reify.TypeParts;
import dev.rupiah.compiler.reify.check.RuntimeChecks;
import dev.rupiah.compiler.reify.emit.Markers;
import dev.rupiah.compiler.selftype.types.SelfVariable;
import dev.rupiah.internal.format.Marker;
import dev.rupiah.internal.format.TypeSignature;

/** Lowers tests, casts, class literals and array creations that need a run-time type. */
public final class TypeOperations {
  private final Log log;
  private final Types types;
  private final Symtab syms;
  private final Markers markers;
  private final RuntimeChecks checks;
  private final Trees trees;

  public TypeOperations(Context context) {
    log = Log.instance(context);
    types = Types.instance(context);
    syms = Symtab.instance(context);
    markers = Markers.instance(context);
    checks = new RuntimeChecks(context);
    trees = new Trees(context);
  }

  public static boolean isOfVariable(Type arrayType) {
    return TypeParts.innermostElement(arrayType).hasTag(TypeTag.TYPEVAR);
  }

  /** Puts the check inside the cast, so that it fails first, with both full types. */
  public void checkCast(JCTypeCast tree, Type operand, Place place) {
    if (checks.isNeeded(operand, tree.clazz.type)) {
      tree.expr = apply(Marker.CAST, tree.expr, tree.clazz.type, tree, place);
    }
  }

  /** A marker that takes one operand, a type and that type's erasure. */
  public JCExpression apply(
      Marker marker, JCExpression operand, Type type, JCTree position, Place place) {
    List<TypeSignature> signatures =
        List.of(require(type, position, place), place.use(types.erasure(type)));
    return markers.call(marker, place.owner(), List.of(operand), signatures, position);
  }

  public JCExpression classLiteral(JCFieldAccess tree, Place place) {
    List<TypeSignature> signature = List.of(require(tree.selected.type, tree, place));
    return trees.cast(
        markers.call(Marker.CLASS_OF, place.owner(), List.nil(), signature, tree), tree.type);
  }

  public JCExpression newArray(JCNewArray tree, Place place) {
    if (tree.elems != null) {
      return arrayOf(tree.elems, tree.type, tree, place);
    }
    if (tree.dims.size() == 1) {
      return emptyArray(tree.dims.head, tree.type, tree, place);
    }
    Type element = tree.type;
    for (int i = 0; i < tree.dims.size(); i++) {
      element = types.elemtype(element);
    }
    TreeMaker make = trees.at(tree);
    JCExpression lengths =
        make.NewArray(make.Type(syms.intType), List.nil(), tree.dims)
            .setType(types.makeArrayType(syms.intType));
    return trees.cast(apply(Marker.NEW_ARRAYS, lengths, element, tree, place), tree.type);
  }

  /** A new array of the given type, with these elements. */
  public JCExpression arrayOf(
      List<JCExpression> elements, Type type, JCTree position, Place place) {
    VarSymbol array = trees.local(place, "array$", type, 0);
    JCExpression empty =
        emptyArray(trees.at(position).Literal(elements.size()), type, position, place);
    ListBuffer<JCStatement> statements = new ListBuffer<>();
    statements.add(trees.at(position).VarDef(array, empty));
    Type erased = types.elemtype(array.type);
    for (JCExpression element : elements) {
      TreeMaker make = trees.at(element);
      JCExpression slot =
          make.Indexed(make.Ident(array), make.Literal(statements.size() - 1)).setType(erased);
      statements.add(make.Exec(make.Assign(slot, element).setType(erased)));
    }
    return trees.let(statements.toList(), trees.read(array, type, position));
  }

  /** The signature of a type that the program has asked for, and not merely handed on. */
  private TypeSignature require(Type type, JCTree position, Place place) {
    if (!place.hasThis()
        && TypeParts.of(type)
            .anyMatch(part -> part instanceof SelfVariable self && self.owner() == place.owner())) {
      log.error(position.pos(), Message.SELF_BEFORE_SUPER.error());
    }
    return place.use(type);
  }

  public JCExpression polyClass(JCMethodInvocation tree, Type asked, Place place) {
    List<TypeSignature> signature = List.of(require(asked, tree, place));
    return trees.cast(
        markers.call(Marker.POLY_CLASS, place.owner(), List.nil(), signature, tree), tree.type);
  }

  private JCExpression emptyArray(JCExpression length, Type type, JCTree position, Place place) {
    return trees.cast(apply(Marker.NEW_ARRAY, length, types.elemtype(type), position, place), type);
  }
}
