package dev.rupiah.compiler.reify.lower;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.rupiah.compiler.jdk.TreeParts;
import dev.rupiah.compiler.lower.Place;
import org.jspecify.annotations.Nullable;

/** The anonymous class that stands for a method reference which implements a generic method. */
final class FunctionClass {
  private final Context context;
  private final Names names;
  private final Symtab syms;
  private final TreeMaker make;
  private final JCMemberReference reference;
  private final Env<AttrContext> unit;
  private final ClassSymbol type;
  private final VarSymbol receiver;
  private final JCMethodDecl method;

  FunctionClass(Context context, JCMemberReference reference, Place place, Env<AttrContext> unit) {
    this.context = context;
    this.reference = reference;
    this.unit = unit;
    names = Names.instance(context);
    syms = Symtab.instance(context);
    make = TreeMaker.instance(context).at(reference.pos);
    Types types = Types.instance(context);
    // With an owner that has no type, the class is in no method, as one in an initializer is.
    Symbol block = new MethodSymbol(Flags.BLOCK | Flags.STATIC, names.empty, null, place.owner());
    type = syms.defineClass(names.empty, block);
    type.completer = Symbol.Completer.NULL_COMPLETER;
    type.flags_field = Flags.FINAL | Flags.NOOUTERTHIS;
    type.flatname = Check.instance(context).localClassName(type);
    type.sourcefile = place.owner().sourcefile;
    type.members_field = Scope.WriteableScope.create(type);
    ClassType header = (ClassType) type.type;
    header.typarams_field = List.nil();
    header.supertype_field = syms.objectType;
    header.interfaces_field =
        (reference.target.isCompound()
                ? types.interfaces(reference.target)
                : List.of(reference.target))
            .map(types::removeWildcards);
    receiver =
        new VarSymbol(
            Flags.PRIVATE | Flags.FINAL, names.fromString("receiver"), reference.expr.type, type);
    Name name = types.findDescriptorSymbol(reference.target.tsym).name;
    method = declare(Flags.PUBLIC, name, reference.getDescriptorType(types));
  }

  /** The parameters of the class's one method. */
  List<JCExpression> arguments() {
    return method.params.map(make.at(reference.pos)::Ident);
  }

  JCExpression receiver() {
    return make.at(reference.pos).Ident(receiver);
  }

  /** Makes an object, whose method gives the value and whose field holds the receiver, if any. */
  JCExpression create(@Nullable JCExpression receiverValue, JCExpression value) {
    make.at(reference.pos);
    boolean isVoid = method.sym.type.getReturnType().hasTag(TypeTag.VOID);
    method.body = make.Block(0, List.of(isVoid ? make.Exec(value) : make.Return(value)));
    List<JCExpression> given = receiverValue == null ? List.nil() : List.of(receiverValue);
    JCMethodDecl constructor = constructor(given.map(argument -> receiver.type));
    List<JCTree> members = List.of(constructor, method);
    if (receiverValue != null) {
      type.members().enter(receiver);
      members = members.prepend(make.VarDef(receiver, null));
    }
    JCClassDecl body = make.AnonymousClassDef(make.Modifiers(type.flags_field), members);
    body.sym = type;
    body.type = type.type;
    TreeParts.enter(context, body, unit);
    JCNewClass creation = make.NewClass(null, List.nil(), make.Ident(type), given, body);
    creation.constructor = constructor.sym;
    creation.constructorType = constructor.sym.type;
    return creation.setType(type.type);
  }

  private JCMethodDecl constructor(List<Type> parameters) {
    JCMethodDecl constructor =
        declare(
            0, names.init, new MethodType(parameters, syms.voidType, List.nil(), syms.methodClass));
    JCIdent parent = make.Ident(names._super);
    parent.sym = syms.objectType.tsym.members().findFirst(names.init);
    parent.type = parent.sym.type;
    List<JCStatement> keep =
        constructor.params.map(parameter -> make.Assignment(receiver, make.Ident(parameter)));
    constructor.body = make.Block(0, keep.prepend(make.Exec(make.App(parent))));
    return constructor;
  }

  private JCMethodDecl declare(long flags, Name name, Type signature) {
    MethodSymbol symbol = new MethodSymbol(flags, name, signature, type);
    type.members().enter(symbol);
    JCMethodDecl declaration = make.MethodDef(symbol, null);
    symbol.params = declaration.params.map(parameter -> parameter.sym);
    return declaration;
  }
}
