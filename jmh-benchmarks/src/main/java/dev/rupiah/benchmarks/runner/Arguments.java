package dev.rupiah.benchmarks.runner;

import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. {@code --jdk} is not among it: the script picks the JVM. */
record Arguments(Effort effort, List<Row> rows) {
  static String usage() {
    return """
        Usage: scripts/benchmark [--quick | --smoke] [--jdk HOME] [ROW...]

        Times Rupiah against its baselines, in about twelve minutes, and prints a table of ratios.

          --quick     fewer and shorter runs, in about five minutes
          --smoke     only show that each row runs; the figures mean nothing
          --jdk HOME  measure this JDK, not JAVA_HOME's or the PATH's
          ROW         measure only the rows whose names contain this

        Rows:
          %s
        """
        .formatted(String.join("\n  ", names()));
  }

  static Arguments parse(List<String> words) {
    Effort effort = Effort.FULL;
    List<String> filters = new ArrayList<>();
    for (String word : words) {
      switch (word) {
        case "--quick" -> effort = Effort.QUICK;
        case "--smoke" -> effort = Effort.SMOKE;
        default -> filters.add(checkFilter(word));
      }
    }
    List<Row> rows =
        Rows.ALL.stream()
            .filter(row -> filters.isEmpty() || filters.stream().anyMatch(row.name()::contains))
            .toList();
    return new Arguments(effort, rows);
  }

  private static String checkFilter(String word) {
    if (word.startsWith("-")) {
      throw new UsageException("unknown option " + word + "; --help lists the options");
    }
    if (names().stream().noneMatch(name -> name.contains(word))) {
      throw new UsageException(
          "no row matches " + word + "; the rows are " + String.join(", ", names()));
    }
    return word;
  }

  private static List<String> names() {
    return Rows.ALL.stream().map(Row::name).toList();
  }
}
