package dev.rupiah.compiler.syntax;

import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.util.Name;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the tokens alone tell of a file's structure: the bodies of named classes, and annotations.
 */
public final class Outline {
  private final Tokens tokens;

  /** For the opening brace of each named class, the token of its name. */
  private final Map<Integer, Integer> classNames = new HashMap<>();

  /** For the opening brace of each enum, the token that ends its constants. */
  private final Map<Integer, Integer> constantsEnd = new HashMap<>();

  public Outline(Tokens tokens) {
    this.tokens = tokens;
    for (int i = 0; i < tokens.size(); i++) {
      if (startsClass(i)) {
        int body = find(i + 2, TokenKind.LBRACE);
        classNames.put(body, i + 1);
        if (tokens.is(i, TokenKind.ENUM)) {
          constantsEnd.put(body, Math.min(find(body + 1, TokenKind.SEMI), tokens.partner(body)));
        }
      }
    }
  }

  /** Whether the token is the keyword that declares a class of any kind. */
  public boolean startsClass(int index) {
    if (tokens.isWord(index, "record")) {
      return tokens.isName(index + 1) && tokens.is(index + 2, TokenKind.LPAREN, TokenKind.LT);
    }
    return tokens.is(index, TokenKind.CLASS, TokenKind.INTERFACE, TokenKind.ENUM)
        && !tokens.is(index - 1, TokenKind.DOT);
  }

  /** The name of the class in whose body the token directly stands, if it does. */
  public @Nullable Name memberOf(int index) {
    Integer name = classNames.get(tokens.enclosing(index));
    return name == null || !tokens.isName(name) ? null : tokens.name(name);
  }

  /** Whether the token stands directly in the list of an enum's constants. */
  public boolean isAmongConstants(int index) {
    return index < constantsEnd.getOrDefault(tokens.enclosing(index), -1);
  }

  /** Whether the token is part of the value of an annotation's element, or of a default for one. */
  public boolean isInAnnotationValue(int index) {
    int inner = index;
    while (tokens.is(tokens.enclosing(inner), TokenKind.LBRACE)
        && tokens.is(
            tokens.enclosing(inner) - 1,
            TokenKind.LPAREN,
            TokenKind.EQ,
            TokenKind.DEFAULT,
            TokenKind.LBRACE,
            TokenKind.COMMA)) {
      inner = tokens.enclosing(inner);
    }
    int open = tokens.enclosing(inner);
    return (tokens.is(inner - 1, TokenKind.DEFAULT)
            && tokens.is(inner - 2, TokenKind.RPAREN, TokenKind.RBRACKET)
            && annotationEndingAt(inner - 2) < 0)
        || (tokens.is(open, TokenKind.LPAREN)
            && annotationEndingAt(open - 1) >= 0
            && !tokens.is(open - 1, TokenKind.RPAREN));
  }

  /** The {@code @} of the annotation whose last token this is, or -1. */
  public int annotationEndingAt(int last) {
    int name = tokens.is(last, TokenKind.RPAREN) ? tokens.partner(last) - 1 : last;
    while (tokens.isName(name) && tokens.is(name - 1, TokenKind.DOT)) {
      name -= 2;
    }
    return tokens.isName(name) && tokens.is(name - 1, TokenKind.MONKEYS_AT) ? name - 1 : -1;
  }

  /** The last token before this one that is no part of an annotation. */
  public int beforeAnnotations(int index) {
    int previous = index - 1;
    while (annotationEndingAt(previous) >= 0) {
      previous = annotationEndingAt(previous) - 1;
    }
    return previous;
  }

  /** The angle bracket that opens those which the token closes. */
  public int openingAngle(int close) {
    int depth = 0;
    for (int i = close; i >= 0 && !tokens.is(i, TokenKind.SEMI, TokenKind.LBRACE); i--) {
      i = tokens.is(i, TokenKind.RPAREN, TokenKind.RBRACE) ? Math.min(i, tokens.partner(i)) - 1 : i;
      depth += tokens.angles(i);
      if (depth >= 0) {
        return i;
      }
    }
    return -1;
  }

  /**
   * The next token of a kind that is not inside further brackets, or the braces of a with clause.
   */
  private int find(int from, TokenKind wanted) {
    int i = from;
    while (i < tokens.size()
        && (!tokens.is(i, wanted) || (wanted == TokenKind.LBRACE && isClause(i)))) {
      i = tokens.skip(i);
    }
    return i;
  }

  /** Whether the token is the keyword of a type parameter's {@code with} clause. */
  public boolean startsWithClause(int index) {
    return tokens.is(index + 1, TokenKind.LBRACE)
        && isClause(index + 1)
        && !isAmongConstants(index);
  }

  private boolean isClause(int brace) {
    int after = tokens.partner(brace) + 1;
    return tokens.isWord(brace - 1, "with")
        && (tokens.angles(after) < 0 || tokens.is(after, TokenKind.COMMA));
  }
}
