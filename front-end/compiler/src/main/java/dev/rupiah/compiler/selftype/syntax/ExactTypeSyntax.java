package dev.rupiah.compiler.selftype.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCTypeIntersection;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.compiler.selftype.types.SelfTypes;
import dev.rupiah.compiler.syntax.Outline;
import dev.rupiah.compiler.syntax.Respelling;
import dev.rupiah.compiler.syntax.SourceTranslator;
import dev.rupiah.compiler.syntax.SyntaxExtension;
import dev.rupiah.compiler.syntax.Tokens;
import java.util.HashSet;
import java.util.Set;

/**
 * {@code @Point}. The parser gets {@code Point}, which then becomes an intersection with one
 * member. No Java has one, and it survives the copies that javac makes of a lambda's body.
 */
public final class ExactTypeSyntax extends SourceTranslator implements SyntaxExtension {
  private final Context context;

  /** Where each exact type's name starts. */
  private final Set<Integer> starts = new HashSet<>();

  /** The start of the type that is being wrapped, which its leftmost parts share. */
  private int wrapping = -1;

  private boolean afterInstanceof;

  public ExactTypeSyntax(Context context) {
    this.context = context;
  }

  public static boolean isExactType(JCTypeIntersection tree) {
    return tree.bounds.size() == 1;
  }

  /** The tree of {@code @type}. */
  public static JCExpression exactType(TreeMaker make, JCExpression type) {
    return make.at(TreeInfo.getStartPos(type)).TypeIntersection(List.of(type));
  }

  @Override
  public void respell(Tokens tokens, Outline outline, Respelling text) {
    AtSigns signs = new AtSigns(tokens, outline);
    for (int i = 0; i < tokens.size(); i++) {
      afterInstanceof |=
          tokens.is(i, TokenKind.MONKEYS_AT) && tokens.is(i - 1, TokenKind.INSTANCEOF);
      if (signs.isExact(i)) {
        starts.add(tokens.start(i + 1));
        text.remove(i);
      }
    }
  }

  @Override
  public void mend(JCCompilationUnit unit) {
    if (!starts.isEmpty()) {
      translate(unit);
    }
    if (afterInstanceof) {
      ExactPatterns.instance(context).add(unit);
    }
  }

  @Override
  public void visitClassDef(JCClassDecl tree) {
    super.visitClassDef(tree);
    Log log = Log.instance(context);
    boolean isInterface = (tree.mods.flags & Flags.INTERFACE) != 0;
    if (tree.extending instanceof JCTypeIntersection exact) {
      log.error(exact.pos(), Message.EXACT_SUPERTYPE.error());
      tree.extending = exact.bounds.head;
    }
    int index = 0;
    boolean named = false;
    for (List<JCExpression> rest = tree.implementing; rest.nonEmpty(); rest = rest.tail, index++) {
      if (rest.head instanceof JCTypeIntersection exact) {
        rest.head = exact.bounds.head;
        if (isInterface || named) {
          log.error(
              exact.pos(),
              (isInterface ? Message.EXACT_SUPERTYPE : Message.TWO_EXACT_INTERFACES).error());
        } else {
          SelfTypes.instance(context).declareExactInterface(log.currentSourceFile(), tree, index);
        }
        named = true;
      }
    }
  }

  @Override
  public void visitIdent(JCIdent tree) {
    wrapIfExact(tree, () -> {});
  }

  @Override
  public void visitSelect(JCFieldAccess tree) {
    wrapIfExact(tree, () -> super.visitSelect(tree));
  }

  @Override
  public void visitTypeApply(JCTypeApply tree) {
    wrapIfExact(tree, () -> super.visitTypeApply(tree));
  }

  private void wrapIfExact(JCExpression tree, Runnable parts) {
    int start = TreeInfo.getStartPos(tree);
    int outer = wrapping;
    boolean exact = start != wrapping && starts.contains(start);
    wrapping = exact ? start : wrapping;
    parts.run();
    wrapping = outer;
    result = exact ? exactType(TreeMaker.instance(context), tree) : tree;
  }
}
