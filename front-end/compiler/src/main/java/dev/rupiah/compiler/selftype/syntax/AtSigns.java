package dev.rupiah.compiler.selftype.syntax;

import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.util.Name;
import dev.rupiah.compiler.selftype.ThisClassConstructors;
import dev.rupiah.compiler.syntax.Outline;
import dev.rupiah.compiler.syntax.Tokens;

/**
 * Tells the {@code @} of an exact type from that of an annotation. An annotation is followed by
 * what it annotates, so the question is whether a type still follows, or only a name, or nothing.
 * No Java program has an {@code @} that this takes for exact. One case needs name resolution, and
 * is left as Java reads it: {@code instanceof @Point p}.
 */
final class AtSigns {
  private final Tokens tokens;
  private final Outline outline;

  AtSigns(Tokens tokens, Outline outline) {
    this.tokens = tokens;
    this.outline = outline;
  }

  boolean isExact(int at) {
    if (!tokens.is(at, TokenKind.MONKEYS_AT) || !tokens.isName(at + 1)) {
      return false;
    }
    int next = tokens.afterQualifiedName(at + 1);
    if (tokens.is(next, TokenKind.LPAREN)
        || outline.isAmongConstants(at)
        || outline.isInAnnotationValue(at)) {
      return false;
    }
    if (!tokens.is(next, TokenKind.LT)) {
      return endsType(at, next);
    }
    // Either the type's arguments, or the type parameters of an annotated method.
    int after = tokens.afterAngles(next);
    return !isAtMemberStart(at) || endsType(at, after);
  }

  /** Whether what follows the name, from the given token on, leaves the name as the type. */
  private boolean endsType(int at, int next) {
    int previous = outline.beforeAnnotations(at);
    return switch (tokens.kind(next)) {
      case IDENTIFIER, UNDERSCORE -> isDeclaredName(at, previous, next);
      case LBRACKET, ELLIPSIS -> !isAfterType(previous);
      case QUES -> tokens.is(previous, TokenKind.INSTANCEOF);
      case RPAREN,
          RBRACKET,
          RBRACE,
          LBRACE,
          COMMA,
          SEMI,
          COLON,
          DOT,
          GT,
          GTGT,
          GTGTGT,
          AMP,
          AMPAMP,
          BAR,
          BARBAR,
          CARET,
          EQEQ,
          BANGEQ,
          IMPLEMENTS ->
          true;
      default -> false;
    };
  }

  /** Whether an identifier after the name is that of a variable or a method, and not of a type. */
  private boolean isDeclaredName(int at, int previous, int name) {
    if (isInTypeOnly(previous) || tokens.is(previous, TokenKind.INSTANCEOF)) {
      // In these, a contextual keyword can follow the type.
      return ((tokens.isWord(name, "permits") && tokens.isName(name + 1))
              || outline.startsWithClause(name))
          && !tokens.is(previous, TokenKind.INSTANCEOF);
    }
    int after = name + 1;
    while (tokens.is(after, TokenKind.LBRACKET) && tokens.is(after + 1, TokenKind.RBRACKET)) {
      after += 2;
    }
    return switch (tokens.kind(after)) {
      case EQ, SEMI, COLON, ARROW, COMMA -> true;
      case RPAREN -> !isCast(previous, after);
      case LPAREN -> !isConstructorName(at, name);
      case IDENTIFIER ->
          tokens.is(previous, TokenKind.CASE)
              && tokens.isWord(after, "when")
              && !tokens.is(after + 1, TokenKind.ARROW, TokenKind.COLON)
              && !tokens.isWord(after + 1, "when");
      default -> false;
    };
  }

  /** Whether a type, and no declaration, follows the token. */
  private boolean isInTypeOnly(int previous) {
    int i = previous;
    int depth = 0;
    // Behind a comma, look for what starts the list.
    while (tokens.is(previous, TokenKind.COMMA)
        && depth <= 0
        && isPartOfType(i)
        && !(depth == 0 && tokens.isWord(i, "permits"))) {
      depth += tokens.angles(i);
      i = depth > 0 ? i : outline.beforeAnnotations(i);
      while (depth < 0 && tokens.is(i, TokenKind.EXTENDS, TokenKind.SUPER)) {
        i--;
      }
    }
    return tokens.isWord(i, "permits")
        || tokens.is(
            i,
            TokenKind.NEW,
            TokenKind.LT,
            TokenKind.EXTENDS,
            TokenKind.SUPER,
            TokenKind.IMPLEMENTS,
            TokenKind.THROWS,
            TokenKind.AMP,
            TokenKind.DOT);
  }

  private boolean isPartOfType(int index) {
    return tokens.angles(index) != 0
        || tokens.isName(index)
        || isPrimitive(index)
        || tokens.is(index, TokenKind.COMMA, TokenKind.QUES, TokenKind.LBRACKET, TokenKind.RBRACKET)
        || (tokens.is(index, TokenKind.DOT) && !tokens.is(index + 1, TokenKind.LT));
  }

  /** Whether the parentheses hold a cast's type, and not parameters or the parts of a pattern. */
  private boolean isCast(int previous, int close) {
    boolean followsName =
        tokens.isName(previous - 1)
            && !tokens.isWord(previous - 1, "yield")
            && !tokens.isWord(previous - 1, "when");
    boolean followsTypeArguments =
        tokens.angles(previous - 1) < 0
            && tokens.isName(outline.openingAngle(previous - 1) - 1)
            && !startsOperand(close + 1);
    return tokens.is(previous, TokenKind.LPAREN)
        && !followsName
        && !followsTypeArguments
        && !tokens.is(previous - 1, TokenKind.CATCH)
        && !tokens.is(close + 1, TokenKind.ARROW);
  }

  private boolean startsOperand(int index) {
    return (tokens.isName(index) && !tokens.isWord(index, "when"))
        || isPrimitive(index)
        || tokens.kind(index).name().endsWith("LITERAL")
        || tokens.is(
            index,
            TokenKind.LPAREN,
            TokenKind.NEW,
            TokenKind.THIS,
            TokenKind.SUPER,
            TokenKind.SWITCH,
            TokenKind.TRUE,
            TokenKind.FALSE,
            TokenKind.NULL,
            TokenKind.VOID,
            TokenKind.BANG,
            TokenKind.TILDE,
            TokenKind.PLUS,
            TokenKind.SUB,
            TokenKind.PLUSPLUS,
            TokenKind.SUBSUB);
  }

  private boolean isConstructorName(int at, int name) {
    Name owner = outline.memberOf(at);
    return owner != null
        && (tokens.isWord(name, owner) || tokens.isWord(name, ThisClassConstructors.KEYWORD));
  }

  /** Whether the token ends a type, so that what follows it annotates an array's dimension. */
  private boolean isAfterType(int previous) {
    if (tokens.angles(previous) < 0) {
      int open = outline.openingAngle(previous);
      return tokens.isName(open - 1) && outline.annotationEndingAt(open - 1) < 0;
    }
    // A method's result may have dimensions after its parameters.
    return tokens.isName(previous)
        || isPrimitive(previous)
        || tokens.is(previous, TokenKind.RBRACKET, TokenKind.RPAREN);
  }

  /** Whether only modifiers stand between the token and the start of a declaration. */
  private boolean isAtMemberStart(int at) {
    int previous = outline.beforeAnnotations(at);
    while (tokens.is(
        previous,
        TokenKind.PUBLIC,
        TokenKind.PROTECTED,
        TokenKind.PRIVATE,
        TokenKind.STATIC,
        TokenKind.FINAL,
        TokenKind.ABSTRACT,
        TokenKind.DEFAULT,
        TokenKind.SYNCHRONIZED,
        TokenKind.NATIVE,
        TokenKind.STRICTFP)) {
      previous = outline.beforeAnnotations(previous);
    }
    return tokens.is(previous, TokenKind.SEMI, TokenKind.LBRACE, TokenKind.RBRACE, TokenKind.EOF);
  }

  private boolean isPrimitive(int index) {
    return tokens.is(
        index,
        TokenKind.BOOLEAN,
        TokenKind.BYTE,
        TokenKind.CHAR,
        TokenKind.SHORT,
        TokenKind.INT,
        TokenKind.LONG,
        TokenKind.FLOAT,
        TokenKind.DOUBLE);
  }
}
