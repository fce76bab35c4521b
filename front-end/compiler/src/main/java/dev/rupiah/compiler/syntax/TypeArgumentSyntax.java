package dev.rupiah.compiler.syntax;

import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.util.Context;
import java.util.HashMap;
import java.util.Map;

/**
 * Type arguments where Java has none: {@code Leaf<String>.ONLY} and {@code throws Failure<String>}.
 * The parser gets the bare name, which then gets its arguments back.
 */
final class TypeArgumentSyntax extends SourceTranslator implements SyntaxExtension {
  private final Context context;

  /** For the position of each such name's tree, the last identifier with its arguments. */
  private final Map<Integer, Fragment> applied = new HashMap<>();

  TypeArgumentSyntax(Context context) {
    this.context = context;
  }

  @Override
  public void respell(Tokens tokens, Outline outline, Respelling text) {
    boolean inThrows = false;
    for (int i = 0; i < tokens.size(); i++) {
      inThrows =
          tokens.is(i, TokenKind.THROWS)
              || (inThrows && !tokens.is(i, TokenKind.LBRACE, TokenKind.RBRACE, TokenKind.SEMI));
      int after =
          tokens.isName(i) && tokens.is(i + 1, TokenKind.LT) && !text.isRemoved(i)
              ? afterArguments(tokens, i + 1)
              : -1;
      boolean qualifies =
          tokens.is(after, TokenKind.DOT)
              && (tokens.isName(after + 1) || tokens.is(after + 1, TokenKind.LT));
      if (after > 0 && (qualifies || inThrows)) {
        // javac places a qualified name at its last dot.
        applied.put(
            tokens.start(tokens.is(i - 1, TokenKind.DOT) ? i - 1 : i), text.fragment(i, after));
        text.remove(i + 1, after);
        i = after - 1;
      }
    }
  }

  /** The token after the type arguments that open here, or -1 if this is a comparison. */
  private static int afterArguments(Tokens tokens, int open) {
    int depth = 0;
    for (int i = open; i < tokens.size(); i++) {
      depth += tokens.angles(i);
      if (depth <= 0) {
        return depth == 0 && i > open + 1 ? i + 1 : -1;
      }
      if (tokens.is(
          i,
          TokenKind.SEMI,
          TokenKind.LPAREN,
          TokenKind.RPAREN,
          TokenKind.LBRACE,
          TokenKind.RBRACE)) {
        return -1;
      }
    }
    return -1;
  }

  @Override
  public void mend(JCCompilationUnit unit) {
    if (!applied.isEmpty()) {
      translate(unit);
    }
  }

  @Override
  public void visitIdent(JCIdent tree) {
    result = withArguments(tree);
  }

  @Override
  public void visitSelect(JCFieldAccess tree) {
    super.visitSelect(tree);
    result = withArguments(tree);
  }

  private JCExpression withArguments(JCExpression name) {
    Fragment fragment = applied.get(name.pos);
    if (fragment != null && fragment.parse(context) instanceof JCTypeApply whole) {
      whole.clazz = name;
      return whole;
    }
    return name;
  }
}
