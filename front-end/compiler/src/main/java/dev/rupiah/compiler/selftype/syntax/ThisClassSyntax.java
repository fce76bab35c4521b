package dev.rupiah.compiler.selftype.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeCopier;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.compiler.selftype.ThisClassConstructors;
import dev.rupiah.compiler.selftype.types.SelfTypes;
import dev.rupiah.compiler.syntax.Outline;
import dev.rupiah.compiler.syntax.Respelling;
import dev.rupiah.compiler.syntax.SourceTranslator;
import dev.rupiah.compiler.syntax.SyntaxExtension;
import dev.rupiah.compiler.syntax.Tokens;
import java.util.HashSet;
import java.util.Set;

/**
 * {@code ThisClass(int size) { .. }}. The parser gets a method, which becomes a constructor with a
 * tag as its first parameter, and the virtual method beside it. In an interface it becomes only
 * that.
 */
public final class ThisClassSyntax extends SourceTranslator implements SyntaxExtension {
  private static final String AS_METHOD = "void This";

  private final Context context;
  private final TreeMaker make;
  private final Names names;
  private final ThisClassConstructors constructors;

  /** Where the name of each such method starts. */
  private final Set<Integer> declarations = new HashSet<>();

  /** Where {@code new} stands in {@code new C<>.ThisClass} and {@code outer.new C.ThisClass}. */
  private final Set<Integer> undotted = new HashSet<>();

  private boolean hasWord;

  public ThisClassSyntax(Context context) {
    this.context = context;
    make = TreeMaker.instance(context);
    names = Names.instance(context);
    constructors = ThisClassConstructors.instance(context);
  }

  @Override
  public void respell(Tokens tokens, Outline outline, Respelling text) {
    for (int i = 0; i < tokens.size(); i++) {
      hasWord |=
          tokens.isWord(i, SelfTypes.KEYWORD) || tokens.isWord(i, ThisClassConstructors.KEYWORD);
      if (!tokens.isWord(i, ThisClassConstructors.KEYWORD) || !tokens.is(i + 1, TokenKind.LPAREN)) {
        continue;
      }
      int creator = tokens.is(i - 1, TokenKind.DOT) ? creatorBefore(tokens, outline, i - 1) : -1;
      boolean afterDiamond = tokens.is(i - 2, TokenKind.GT) && tokens.is(i - 3, TokenKind.LT);
      if (creator >= 0 && (afterDiamond || tokens.is(creator - 1, TokenKind.DOT))) {
        // Java's grammar has no dot in these places.
        undotted.add(tokens.start(creator));
        text.remove(i - 1);
        text.remove(i);
      } else if (isDeclaration(tokens, outline, i)) {
        declarations.add(tokens.start(i) + AS_METHOD.indexOf('T'));
        text.replace(i, AS_METHOD);
      }
    }
  }

  /** The {@code new} before the name of a class that ends at a dot, or -1. */
  private static int creatorBefore(Tokens tokens, Outline outline, int dot) {
    int i = dot - 1;
    while (tokens.isName(i) || tokens.is(i, TokenKind.DOT) || tokens.angles(i) < 0) {
      i = (tokens.angles(i) < 0 ? outline.openingAngle(i) : i) - 1;
    }
    return tokens.is(i, TokenKind.NEW) ? i : -1;
  }

  /** It stands where a member starts, with no result type before it. */
  private static boolean isDeclaration(Tokens tokens, Outline outline, int index) {
    Name owner = outline.memberOf(index);
    int previous = outline.beforeAnnotations(index);
    if (tokens.angles(previous) < 0) {
      previous = outline.beforeAnnotations(outline.openingAngle(previous));
    }
    return owner != null
        && !tokens.isWord(index, owner)
        && !outline.isAmongConstants(index)
        && tokens.is(
            previous,
            TokenKind.SEMI,
            TokenKind.LBRACE,
            TokenKind.RBRACE,
            TokenKind.PUBLIC,
            TokenKind.PROTECTED,
            TokenKind.PRIVATE);
  }

  @Override
  public void mend(JCCompilationUnit unit) {
    if (hasWord) {
      translate(unit);
    }
  }

  @Override
  public void visitNewClass(JCNewClass tree) {
    if (undotted.contains(tree.pos)) {
      tree.args = tree.args.prepend(constructors.tagArgument(tree.pos));
    }
    super.visitNewClass(tree);
  }

  @Override
  public void visitClassDef(JCClassDecl tree) {
    super.visitClassDef(tree);
    if (new SelfMentions().isIn(tree)) {
      SelfTypes.instance(context).declareMention(Log.instance(context).currentSourceFile(), tree);
    }
    ListBuffer<JCTree> members = new ListBuffer<>();
    for (JCTree member : tree.defs) {
      if (member instanceof JCMethodDecl method && declarations.contains(method.pos)) {
        method.pos -= AS_METHOD.indexOf('T');
        members.appendList(declare(tree, method));
      } else {
        members.add(member);
      }
    }
    tree.defs = members.toList();
  }

  private List<JCTree> declare(JCClassDecl owner, JCMethodDecl method) {
    boolean inInterface = (owner.mods.flags & Flags.INTERFACE) != 0;
    Message problem = null;
    if ((owner.mods.flags & (Flags.ENUM | Flags.ANNOTATION)) != 0) {
      problem = Message.THIS_CLASS_NOT_HERE;
    } else if (inInterface != (method.body == null)
        || (inInterface && (method.mods.flags & ~Flags.PUBLIC & Flags.StandardFlags) != 0)) {
      problem = inInterface ? Message.THIS_CLASS_IN_INTERFACE : Message.THIS_CLASS_WITHOUT_BODY;
    }
    if (problem != null) {
      Log.instance(context).error(method.pos(), problem.error());
      return List.nil();
    }
    JCMethodDecl virtual = virtualMethod(method, inInterface);
    if (inInterface) {
      return List.of(virtual);
    }
    method.name = names.init;
    method.restype = null;
    method.params = method.params.prepend(constructors.tagParameter(method.pos));
    return List.of(method, virtual);
  }

  /** Its body is written when the class is lowered. Until then it only has to type. */
  private JCMethodDecl virtualMethod(JCMethodDecl constructor, boolean inInterface) {
    TreeCopier<Void> copier = new TreeCopier<>(make);
    List<JCTypeParameter> variables = copier.copy(constructor.typarams);
    List<JCVariableDecl> parameters = copier.copy(constructor.params);
    List<JCExpression> thrown = copier.copy(constructor.thrown);
    parameters.forEach(parameter -> parameter.mods.annotations = List.nil());
    JCExpression result =
        ExactTypeSyntax.exactType(
            make, make.at(constructor.pos).Ident(SelfTypes.instance(context).unshadowedName()));
    JCBlock body = make.Block(0, List.of(make.Throw(make.Literal(TypeTag.BOT, null))));
    JCModifiers modifiers = make.Modifiers(Flags.PUBLIC | (inInterface ? Flags.DEFAULT : 0));
    return make.MethodDef(
        modifiers, constructors.methodName(), result, variables, parameters, thrown, body, null);
  }

  /**
   * Looks for {@code ThisType} and {@code new ThisClass} in a class, and not in the classes inside
   * it.
   */
  private static final class SelfMentions extends TreeScanner {
    private boolean found;

    boolean isIn(JCClassDecl tree) {
      scan(tree.defs);
      return found;
    }

    @Override
    public void visitClassDef(JCClassDecl nested) {}

    @Override
    public void visitIdent(JCIdent tree) {
      found |= tree.name.contentEquals(SelfTypes.KEYWORD);
    }

    @Override
    public void visitNewClass(JCNewClass tree) {
      found |=
          tree.clazz instanceof JCIdent name
              && name.name.contentEquals(ThisClassConstructors.KEYWORD);
      super.visitNewClass(tree);
    }
  }
}
