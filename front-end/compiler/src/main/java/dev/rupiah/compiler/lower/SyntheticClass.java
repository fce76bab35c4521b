package dev.rupiah.compiler.lower;

import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.rupiah.compiler.jdk.TreeParts;
import java.util.Iterator;

/** A class that a lowering adds. Its trees are made at the tree maker's current position. */
public final class SyntheticClass {
  private final Context context;
  private final Symtab syms;
  private final Names names;
  private final TreeMaker make;
  private final ClassSymbol symbol;

  public SyntheticClass(
      Context context, long flags, Name name, Symbol owner, List<Type> interfaces) {
    this.context = context;
    syms = Symtab.instance(context);
    names = Names.instance(context);
    make = TreeMaker.instance(context);
    symbol = new ClassSymbol(flags, name, owner);
    if (name.isEmpty()) {
      symbol.flatname = Check.instance(context).localClassName(symbol);
    }
    symbol.sourcefile = owner.enclClass().sourcefile;
    symbol.members_field = Scope.WriteableScope.create(symbol);
    ClassType header = (ClassType) symbol.type;
    header.typarams_field = List.nil();
    header.supertype_field = syms.objectType;
    header.interfaces_field = interfaces;
  }

  public ClassSymbol symbol() {
    return symbol;
  }

  /** Declares a method, whose body is left to the caller. */
  public JCMethodDecl method(long flags, Name name, Type signature) {
    MethodSymbol method = new MethodSymbol(flags, name, signature, symbol);
    symbol.members().enter(method);
    JCMethodDecl declaration = make.MethodDef(method, null);
    method.params = declaration.params.map(parameter -> parameter.sym);
    return declaration;
  }

  /** Declares a constructor that sets the given fields from its parameters. */
  public JCMethodDecl constructor(List<VarSymbol> fields) {
    JCMethodDecl constructor =
        method(
            0,
            names.init,
            new MethodType(
                fields.map(field -> field.type), syms.voidType, List.nil(), syms.methodClass));
    JCIdent parent = make.Ident(names._super);
    parent.sym = syms.objectType.tsym.members().findFirst(names.init);
    parent.type = parent.sym.type;
    Iterator<JCVariableDecl> parameters = constructor.params.iterator();
    List<JCStatement> assignments =
        fields.map(field -> make.Assignment(field, make.Ident(parameters.next())));
    constructor.body = make.Block(0, assignments.prepend(make.Exec(make.App(parent))));
    return constructor;
  }

  /** The tree of the class, which javac's later passes know from now on. */
  public JCClassDecl declaration(List<JCTree> members, Env<AttrContext> unit) {
    JCClassDecl tree =
        make.ClassDef(
            make.Modifiers(symbol.flags_field), symbol.name, List.nil(), null, List.nil(), members);
    tree.sym = symbol;
    tree.type = symbol.type;
    TreeParts.enter(context, tree, unit);
    return tree;
  }
}
