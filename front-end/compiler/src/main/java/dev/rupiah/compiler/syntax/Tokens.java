package dev.rupiah.compiler.syntax;

import com.sun.tools.javac.parser.Scanner;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.parser.Tokens.Token;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The tokens of a file, as javac's scanner gives them. An index beyond either end reads as the end.
 */
public final class Tokens {
  private final List<Token> tokens = new ArrayList<>();

  /**
   * For a bracket, the index of its partner; for any token, that of the bracket that it is inside.
   */
  private final int[] partners;

  private final int[] enclosing;

  /**
   * The scanner reports what is malformed. So will the parser's, and javac drops the second report.
   */
  public Tokens(Context context, CharSequence content) {
    Scanner scanner = ScannerFactory.instance(context).newScanner(content, false);
    do {
      scanner.nextToken();
      tokens.add(scanner.token());
      if (scanner.token().kind == TokenKind.ERROR
          && scanner.token().endPos <= scanner.token().pos) {
        break;
      }
    } while (scanner.token().kind != TokenKind.EOF);
    partners = new int[size()];
    enclosing = new int[size()];
    Arrays.fill(partners, size());
    int open = -1;
    for (int i = 0; i < size(); i++) {
      if (open >= 0 && is(i, TokenKind.RPAREN, TokenKind.RBRACE, TokenKind.RBRACKET)) {
        partners[open] = i;
        partners[i] = open;
        open = enclosing[open];
      }
      enclosing[i] = open;
      open = is(i, TokenKind.LPAREN, TokenKind.LBRACE, TokenKind.LBRACKET) ? i : open;
    }
  }

  public int size() {
    return tokens.size();
  }

  public TokenKind kind(int index) {
    return index < 0 || index >= size() ? TokenKind.EOF : tokens.get(index).kind;
  }

  public boolean is(int index, TokenKind... kinds) {
    TokenKind actual = kind(index);
    for (TokenKind kind : kinds) {
      if (kind == actual) {
        return true;
      }
    }
    return false;
  }

  public boolean isName(int index) {
    return is(index, TokenKind.IDENTIFIER, TokenKind.UNDERSCORE);
  }

  /** Whether the token is this identifier. */
  public boolean isWord(int index, CharSequence word) {
    return kind(index) == TokenKind.IDENTIFIER && tokens.get(index).name().contentEquals(word);
  }

  public Name name(int index) {
    return tokens.get(index).name();
  }

  public int start(int index) {
    return tokens.get(index).pos;
  }

  public int end(int index) {
    return tokens.get(index).endPos;
  }

  /** The other bracket of a pair. */
  public int partner(int index) {
    return index < 0 || index >= size() ? size() : partners[index];
  }

  /** The innermost bracket that is open at a token, or -1. */
  public int enclosing(int index) {
    return index < 0 || index >= size() ? -1 : enclosing[index];
  }

  /** The token after a name with dots in it. */
  public int afterQualifiedName(int first) {
    int next = first + 1;
    while (is(next, TokenKind.DOT) && isName(next + 1)) {
      next += 2;
    }
    return next;
  }

  /** How many angle brackets the token opens, or as a negative number, closes. */
  public int angles(int index) {
    return switch (kind(index)) {
      case LT -> 1;
      case GT -> -1;
      case GTGT -> -2;
      case GTGTGT -> -3;
      default -> 0;
    };
  }

  /**
   * The token after the angle brackets that open here. It is the last if that closes others too.
   */
  public int afterAngles(int open) {
    int depth = 0;
    for (int i = open; i < size() && !is(i, TokenKind.SEMI); i = skip(i)) {
      depth += angles(i);
      if (depth <= 0) {
        return depth == 0 ? i + 1 : i;
      }
    }
    return size();
  }

  /** The next token that is not inside a bracket that opens here. */
  public int skip(int index) {
    return is(index, TokenKind.LPAREN, TokenKind.LBRACE, TokenKind.LBRACKET)
        ? partner(index) + 1
        : index + 1;
  }
}
