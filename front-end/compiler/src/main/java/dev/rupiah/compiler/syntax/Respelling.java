package dev.rupiah.compiler.syntax;

import org.jspecify.annotations.Nullable;

/** The text that javac's parser gets in place of a file's own. Messages quote the file itself. */
public final class Respelling {
  private final Tokens tokens;
  private final CharSequence original;
  private @Nullable StringBuilder changed;

  public Respelling(Tokens tokens, CharSequence original) {
    this.tokens = tokens;
    this.original = original;
  }

  /** Puts other text, which must be no longer, in the place of a token. */
  public void replace(int token, String text) {
    if (changed == null) {
      changed = new StringBuilder(original);
    }
    for (int i = tokens.start(token); i < tokens.end(token); i++) {
      int offset = i - tokens.start(token);
      changed.setCharAt(i, offset < text.length() ? text.charAt(offset) : ' ');
    }
  }

  public void remove(int token) {
    replace(token, "");
  }

  public CharSequence text() {
    return changed == null ? original : changed.toString();
  }
}
