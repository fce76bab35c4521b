package dev.rupiah.programs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A top-level class, cut out of a file that has several. The cuts go by brackets and whole lines,
 * and use no parser, since the file may hold syntax errors on purpose.
 *
 * @param source a file of its own, with the imports, and with every line at its old number
 * @param names what it declares; more than one if classes share a line
 * @param words the identifiers in its code
 */
record TopLevelClass(Source source, Set<String> names, Set<String> words) {
  private static final Pattern NOT_CODE =
      Pattern.compile(
          String.join(
              "|",
              "//[^\\n]*",
              "(?s:/\\*.*?\\*/)",
              "(?s:\"\"\".*?(?<!\\\\)(?:\\\\\\\\)*\"\"\")",
              "\"(?:[^\"\\\\\\n]|\\\\.)*+\"",
              "'(?:[^'\\\\\\n]|\\\\.)*+'"));
  private static final String NAME = "[\\w$\\x80-\\xff]+";
  private static final Pattern WORD = Pattern.compile(NAME);
  private static final Pattern HEADER = Pattern.compile("\\s*(?:(?:package|import)\\b|;\\s*$)");
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s+(" + NAME + ")");

  /** The classes of a file; none if it has methods or fields outside any class. */
  static List<TopLevelClass> findAll(Source file) {
    List<String> code = codeLines(file);
    Set<Integer> header = new HashSet<>();
    Map<String, Set<Integer>> lines = new LinkedHashMap<>();
    Map<String, Set<String>> names = new LinkedHashMap<>();
    for (Declaration declaration : declarations(code)) {
      List<String> declared =
          DECLARATION.matcher(declaration.outside()).results().map(m -> m.group(1)).toList();
      if (!declared.isEmpty()) {
        // Two classes with one name stay in one file, where that is an error.
        String first = declared.get(0);
        lines.computeIfAbsent(first, key -> new HashSet<>()).addAll(declaration.lines());
        names.computeIfAbsent(first, key -> new HashSet<>()).addAll(declared);
      } else if (HEADER.matcher(declaration.outside()).lookingAt()) {
        header.addAll(declaration.lines());
      } else {
        return List.of();
      }
    }
    List<TopLevelClass> classes = new ArrayList<>();
    lines.forEach(
        (name, own) -> {
          Set<String> words = new HashSet<>();
          for (int line : own) {
            WORD.matcher(code.get(line)).results().map(MatchResult::group).forEach(words::add);
          }
          own.addAll(header);
          classes.add(new TopLevelClass(file.excerpt(name, own), names.get(name), words));
        });
    return classes;
  }

  /** Errs towards yes: any use of the name counts, whatever it means there. */
  boolean mentions(TopLevelClass other) {
    return other.names.stream().anyMatch(words::contains);
  }

  /**
   * A class or an import, with the comments above it.
   *
   * @param outside its text outside all brackets
   */
  private record Declaration(List<Integer> lines, String outside) {}

  private static List<Declaration> declarations(List<String> code) {
    List<Declaration> declarations = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    StringBuilder outside = new StringBuilder();
    int depth = 0;
    for (int line = 0; line < code.size(); line++) {
      lines.add(line);
      String text = code.get(line).strip();
      for (char c : (text + " ").toCharArray()) {
        depth -= c == '}' || c == ')' ? 1 : 0;
        outside.append(depth == 0 ? c : ' ');
        depth += c == '{' || c == '(' ? 1 : 0;
      }
      if (depth == 0 && (text.endsWith("}") || text.endsWith(";"))) {
        declarations.add(new Declaration(List.copyOf(lines), outside.toString()));
        lines.clear();
        outside.setLength(0);
      }
    }
    if (!outside.toString().isBlank()) {
      declarations.add(new Declaration(lines, outside.toString()));
    }
    return declarations;
  }

  /** The lines with their comments and literals blanked. */
  private static List<String> codeLines(Source file) {
    Matcher notCode = NOT_CODE.matcher(String.join("\n", file.rawLines()));
    return List.of(notCode.replaceAll(m -> m.group().replaceAll("[^\\n]", " ")).split("\n", -1));
  }
}
