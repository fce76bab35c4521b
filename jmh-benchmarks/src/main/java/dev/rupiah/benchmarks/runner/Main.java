package dev.rupiah.benchmarks.runner;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What {@code scripts/benchmark} runs. Progress goes to standard error, the table to standard
 * output.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    List<String> words = List.of(arguments);
    if (words.contains("--help")) {
      System.out.print(Arguments.usage());
      return;
    }
    try {
      Layout layout = Layout.fromSystemProperties();
      Path folder =
          layout
              .rupiahJar()
              .resolveSibling("benchmark")
              .resolve("jdk-" + Runtime.version().feature());
      System.out.print(measure(Arguments.parse(words), layout, folder, System.err));
    } catch (UsageException e) {
      System.err.println("benchmark: " + e.getMessage());
      System.exit(2);
    } catch (IOException e) {
      System.err.println("benchmark: " + e.getMessage());
      System.exit(1);
    }
  }

  /** Gives the table, and saves it after each row, so that a later failure loses nothing. */
  static String measure(Arguments arguments, Layout layout, Path folder, PrintStream progress)
      throws IOException, InterruptedException {
    Report report = new Report(arguments.effort());
    Path table = folder.resolve("results.md");
    int started = 0;
    for (Row row : arguments.rows()) {
      progress.printf("[%2d/%d] %-20s", ++started, arguments.rows().size(), row.name());
      Result result;
      try {
        result =
            row.experiment()
                .run(
                    layout,
                    arguments.effort(),
                    Files.createDirectories(folder.resolve(row.name())));
        progress.print(summary(result));
      } finally {
        progress.println();
      }
      report.add(row, result);
      Files.writeString(table, report.markdown());
    }
    progress.printf("Saved in %s%n%n", table);
    return report.markdown();
  }

  private static String summary(Result result) {
    String clean = Report.ratio(result.clean());
    return result.polluted() == null
        ? clean
        : clean + ", polluted " + Report.ratio(result.polluted());
  }
}
