package dev.rupiah.compiler.syntax;

import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.util.Context;
import java.util.ArrayDeque;
import java.util.Deque;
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
    Map<Integer, Integer> ends = argumentEnds(tokens);
    boolean inThrows = false;
    for (int i = 0; i < tokens.size(); i++) {
      inThrows =
          tokens.is(i, TokenKind.THROWS)
              || (inThrows && !tokens.is(i, TokenKind.LBRACE, TokenKind.RBRACE, TokenKind.SEMI));
      int after = tokens.isName(i) && !text.isRemoved(i) ? ends.getOrDefault(i + 1, -1) : -1;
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

  /** For each angle bracket that may open type arguments, the token after those. */
  private static Map<Integer, Integer> argumentEnds(Tokens tokens) {
    Map<Integer, Integer> ends = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      int closed = -tokens.angles(i);
      if (closed < 0) {
        open.push(i);
      } else if (closed > open.size()
          || tokens.is(
              i,
              TokenKind.SEMI,
              TokenKind.LPAREN,
              TokenKind.RPAREN,
              TokenKind.LBRACE,
              TokenKind.RBRACE)) {
        open.clear();
      } else if (closed > 0) {
        for (; closed > 1; closed--) {
          open.pop();
        }
        int first = open.pop();
        ends.put(first, i > first + 1 ? i + 1 : -1);
      }
    }
    return ends;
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
