package dev.rupiah.programs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rupiah.testing.Diagnostic.Kind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One file of a case, and what its comments ask for.
 *
 * @param name its path in the workspace
 * @param rawLines one char for each byte, so that any encoding and line ending is written back as
 *     it was
 */
record Source(String name, List<String> rawLines) {
  static Source read(Path base, Path file) throws IOException {
    return new Source(
        base.relativize(file).toString().replace(File.separatorChar, '/'),
        List.of(Files.readString(file, ISO_8859_1).split("\n", -1)));
  }

  /** The TEXT of each {@code // key: TEXT}, in order. */
  List<String> values(String key) {
    Pattern comment = Pattern.compile("// " + key + ": ?(.*)");
    return rawLines.stream()
        .map(line -> comment.matcher(decode(line)))
        .filter(Matcher::find)
        .map(match -> match.group(1).stripTrailing())
        .toList();
  }

  List<Expectation> expected(Kind kind) {
    Pattern comment =
        Pattern.compile("// " + kind.name().toLowerCase(Locale.ROOT) + "\\b(?::(.*))?");
    List<Expectation> expectations = new ArrayList<>();
    for (int i = 0; i < rawLines.size(); i++) {
      Matcher match = comment.matcher(decode(rawLines.get(i)));
      if (match.find()) {
        String text = Objects.requireNonNullElse(match.group(1), "").strip();
        expectations.add(new Expectation(kind, name, i + 1, text));
      }
    }
    return expectations;
  }

  /** The file with every line that is marked as an error blanked, except the given ones. */
  byte[] keeping(List<Expectation> errors) {
    List<String> lines = new ArrayList<>(rawLines);
    for (Expectation error : expected(Kind.ERROR)) {
      if (!errors.contains(error)) {
        lines.set(error.line() - 1, "");
      }
    }
    return String.join("\n", lines).getBytes(ISO_8859_1);
  }

  /** A file for the named class, in which all lines are blank but those at the given indexes. */
  Source excerpt(String rawClassName, Set<Integer> kept) {
    return new Source(
        decode(rawClassName) + Program.EXTENSION,
        IntStream.range(0, rawLines.size())
            .mapToObj(i -> kept.contains(i) ? rawLines.get(i) : "")
            .toList());
  }

  private static String decode(String rawLine) {
    return new String(rawLine.getBytes(ISO_8859_1), UTF_8);
  }
}
