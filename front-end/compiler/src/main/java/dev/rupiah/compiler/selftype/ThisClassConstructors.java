package dev.rupiah.compiler.selftype;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.rupiah.internal.format.Format;
import org.jspecify.annotations.Nullable;

/**
 * How {@code ThisClass} constructors stand in javac's symbols.
 *
 * <p>Each is a constructor whose first parameter is a <em>tag</em>, of a type that no expression of
 * the user's has. Beside it is a virtual method with its parameters, which makes an object of its
 * class. {@code new ThisClass(..)} calls that method, so javac resolves it, checks its overrides
 * and writes its bridges.
 */
public final class ThisClassConstructors {
  public static final String KEYWORD = "ThisClass";

  private static final Context.Key<ThisClassConstructors> KEY = new Context.Key<>();

  private final Context context;
  private final Name methodName;
  private final Name tagName;
  private @Nullable ClassSymbol tag;

  private ThisClassConstructors(Context context) {
    context.put(KEY, this);
    this.context = context;
    methodName = Names.instance(context).fromString(Format.THIS_CLASS_METHOD);
    tagName = Names.instance(context).fromString("<tag>");
  }

  public static ThisClassConstructors instance(Context context) {
    ThisClassConstructors instance = context.get(KEY);
    return instance != null ? instance : new ThisClassConstructors(context);
  }

  /** The name of the virtual methods. */
  public Name methodName() {
    return methodName;
  }

  /** The tag's class, which no module or class path needs to have. */
  public ClassSymbol tag() {
    if (tag == null) {
      Symtab syms = Symtab.instance(context);
      tag =
          new ClassSymbol(
              Flags.PUBLIC | Flags.FINAL,
              Names.instance(context).fromString(Format.THIS_CLASS_TAG),
              syms.rootPackage);
      tag.members_field = Scope.WriteableScope.create(tag);
      ((ClassType) tag.type).supertype_field = syms.objectType;
      ((ClassType) tag.type).interfaces_field = List.nil();
    }
    return tag;
  }

  public boolean isTag(Type type) {
    return tag != null && type.tsym == tag;
  }

  /** Whether a tree is the tag, as a type or as an argument. */
  public boolean isTag(JCTree tree) {
    return tree instanceof JCIdent name && name.name == tagName;
  }

  public JCExpression tagArgument(int position) {
    return TreeMaker.instance(context).at(position).Ident(tagName);
  }

  public JCVariableDecl tagParameter(int position) {
    TreeMaker make = TreeMaker.instance(context).at(position);
    return make.VarDef(
        make.Modifiers(Flags.PARAMETER),
        Names.instance(context).fromString("tag$"),
        tagArgument(position),
        null);
  }

  public boolean isConstructor(Symbol symbol) {
    List<Type> parameters =
        symbol.isConstructor() && symbol.type != null
            ? symbol.type.getParameterTypes()
            : List.nil();
    return parameters.nonEmpty() && isTag(parameters.head);
  }

  /** The virtual methods that a class itself declares. */
  public List<Symbol> declaredIn(TypeSymbol type) {
    ListBuffer<Symbol> declared = new ListBuffer<>();
    for (Symbol method : type.members().getSymbolsByName(methodName)) {
      if ((method.flags() & Flags.SYNTHETIC) == 0) {
        declared.prepend(method);
      }
    }
    return declared.toList();
  }

  /** The virtual methods of a type and all its supertypes. */
  public List<Symbol> inheritedBy(Type type) {
    Types types = Types.instance(context);
    return types.closure(type).stream()
        .filter(supertype -> supertype.hasTag(TypeTag.CLASS) && !supertype.isCompound())
        .flatMap(supertype -> declaredIn(supertype.tsym).stream())
        .collect(List.collector());
  }

  /** The constructor that a virtual method stands beside. An interface has none. */
  public @Nullable Symbol constructorOf(Symbol method) {
    Types types = Types.instance(context);
    for (Symbol constructor :
        method.owner.members().getSymbolsByName(Names.instance(context).init)) {
      if (isConstructor(constructor)
          && (constructor.flags() & Flags.SYNTHETIC) == 0
          && types.isSameTypes(
              constructor.erasure(types).getParameterTypes().tail,
              method.erasure(types).getParameterTypes())) {
        return constructor;
      }
    }
    return null;
  }
}
