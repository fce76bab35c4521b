package dev.rupiah.programs;

import dev.rupiah.testing.Diagnostic;

/**
 * An {@code // error} or {@code // warning} comment.
 *
 * @param text what the message must contain; may be empty
 */
record Expectation(Diagnostic.Kind kind, String file, int line, String text) {
  boolean isAt(Diagnostic diagnostic) {
    return diagnostic.kind() == kind && diagnostic.file().equals(file) && diagnostic.line() == line;
  }

  boolean isMetBy(Diagnostic diagnostic) {
    return isAt(diagnostic) && diagnostic.message().contains(text);
  }

  @Override
  public String toString() {
    return file + ":" + line + (text.isEmpty() ? "" : " with \"" + text + "\"");
  }
}
