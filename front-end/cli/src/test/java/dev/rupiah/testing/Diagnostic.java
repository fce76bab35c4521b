package dev.rupiah.testing;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An error or warning, read back from what a compiler printed.
 *
 * @param file as the compiler was given it, with forward slashes; empty if there is no position
 * @param line 0 if there is no position
 * @param message all its lines, without the quoted source line and the caret
 */
public record Diagnostic(Kind kind, String file, int line, String message) {
  /** How grave a diagnostic is. */
  public enum Kind {
    ERROR,
    WARNING
  }

  private static final Pattern HEADER =
      Pattern.compile("(?:(\\S.*?)(?::(\\d+))?: )??(error|warning): (.*)");
  private static final Pattern CARET = Pattern.compile("\\s*\\^");

  public static List<Diagnostic> parse(String output) {
    List<String> lines = withoutQuotedSource(output.lines().toList());
    List<Diagnostic> diagnostics = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      Matcher header = HEADER.matcher(lines.get(next++));
      if (header.matches()) {
        StringBuilder message = new StringBuilder(header.group(4));
        while (next < lines.size() && lines.get(next).startsWith(" ")) {
          message.append('\n').append(lines.get(next++));
        }
        diagnostics.add(
            new Diagnostic(
                header.group(3).equals("error") ? Kind.ERROR : Kind.WARNING,
                header.group(1) == null ? "" : header.group(1).replace(File.separatorChar, '/'),
                header.group(2) == null ? 0 : Integer.parseInt(header.group(2)),
                message.toString()));
      }
    }
    return diagnostics;
  }

  /** A quoted line holds the comment that names the expected message, and would always match it. */
  private static List<String> withoutQuotedSource(List<String> lines) {
    List<String> kept = new ArrayList<>();
    for (String line : lines) {
      if (CARET.matcher(line).matches() && !kept.isEmpty()) {
        kept.remove(kept.size() - 1);
      } else {
        kept.add(line);
      }
    }
    return kept;
  }
}
