package dev.rupiah.compiler.selftype.lower;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Names;
import dev.rupiah.compiler.demand.Demands;
import dev.rupiah.compiler.lower.Place;
import dev.rupiah.compiler.lower.Trees;
import dev.rupiah.compiler.reify.emit.Markers;
import dev.rupiah.compiler.selftype.ThisClassConstructors;
import dev.rupiah.internal.format.Marker;
import dev.rupiah.internal.format.TypeSignature;
import org.jspecify.annotations.Nullable;

/**
 * Writes the code behind {@code ThisClass} constructors. What it writes is then lowered as any code
 * is.
 */
public final class ThisClassLowering {
  private final Types types;
  private final Symtab syms;
  private final Names names;
  private final Markers markers;
  private final Trees trees;
  private final Demands demands;
  private final ThisClassConstructors constructors;

  public ThisClassLowering(Context context) {
    types = Types.instance(context);
    syms = Symtab.instance(context);
    names = Names.instance(context);
    markers = Markers.instance(context);
    trees = new Trees(context);
    demands = Demands.instance(context);
    constructors = ThisClassConstructors.instance(context);
  }

  /** The argument for a tag. */
  public JCExpression tag(JCTree position) {
    return trees.at(position).Literal(TypeTag.BOT, null).setType(syms.botType);
  }

  /** Gives a class's virtual methods their bodies, and its constructors their bridges. */
  public void complete(JCClassDecl tree, Place place) {
    for (JCTree member : tree.defs) {
      if (member instanceof JCMethodDecl method && method.name == constructors.methodName()) {
        Symbol constructor = constructors.constructorOf(method.sym);
        writeBody(method, (tree.sym.flags() & Flags.ABSTRACT) == 0 ? constructor : null, place);
        if (constructor != null && demands.whyNotConcrete(tree.sym.type) == null) {
          addBridges(tree, method, constructor);
        }
      }
    }
  }

  /** An object whose class has only inherited the method is plain, and lacks the constructor. */
  private void writeBody(JCMethodDecl method, @Nullable Symbol constructor, Place place) {
    JCExpression check =
        markers.call(
            Marker.REQUIRE_OWN_CLASS,
            place.owner(),
            List.nil(),
            List.of(parameters(method.sym, place)),
            method);
    TreeMaker make = trees.at(method);
    if (constructor != null) {
      List<JCExpression> arguments = method.params.map(parameter -> make.Ident(parameter.sym));
      List<JCExpression> typeArguments = method.sym.type.getTypeArguments().map(make::Type);
      JCNewClass creation =
          make.NewClass(
              null, typeArguments, make.Ident(place.owner()), arguments.prepend(tag(method)), null);
      creation.constructor = constructor;
      creation.constructorType = constructor.type.asMethodType();
      method.body.stats = List.of(make.Return(creation.setType(place.owner().type)));
    }
    method.body.stats = method.body.stats.prepend(make.Exec(check));
  }

  /** A factory finds a constructor by the descriptor that the site's bound has for it. */
  private void addBridges(JCClassDecl tree, JCMethodDecl method, Symbol constructor) {
    for (Symbol inherited : constructors.inheritedBy(tree.sym.type)) {
      Type erased =
          types.createMethodTypeWithParameters(
              constructor.erasure(types), erasedParameters(inherited));
      boolean exists =
          tree.sym
                  .members()
                  .findFirst(names.init, other -> types.hasSameArgs(other.erasure(types), erased))
              != null;
      if (!exists && method.sym.overrides(inherited, tree.sym, types, false)) {
        // Unless it is a bridge, javac takes it for a clash with the superclass's constructor.
        MethodSymbol bridge =
            new MethodSymbol(Flags.SYNTHETIC | Flags.BRIDGE, names.init, erased, tree.sym);
        TreeMaker make = trees.at(method);
        JCMethodDecl declaration = make.MethodDef(bridge, null);
        bridge.params = declaration.params.map(parameter -> parameter.sym);
        JCIdent self = make.Ident(names._this);
        self.sym = constructor;
        self.type = constructor.erasure(types);
        // Erasure casts each argument to the constructor's own parameter type.
        JCExpression call =
            make.Apply(List.nil(), self, bridge.params.map(make::Ident)).setType(syms.voidType);
        declaration.body = make.Block(0, List.of(make.Exec(call)));
        tree.sym.members().enter(bridge);
        tree.defs = tree.defs.append(declaration);
      }
    }
  }

  private TypeSignature parameters(Symbol method, Place place) {
    return TypeSignature.of(
        TypeSignature.Kind.TUPLE, erasedParameters(method).map(place.signatures()::of));
  }

  /** The parameters of the constructor beside a virtual method, as a factory is asked for them. */
  public List<Type> erasedParameters(Symbol method) {
    return method.erasure(types).getParameterTypes().prepend(constructors.tag().type);
  }
}
