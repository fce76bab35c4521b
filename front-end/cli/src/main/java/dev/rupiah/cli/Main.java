package dev.rupiah.cli;

import dev.rupiah.internal.Release;
import java.io.PrintWriter;
import java.util.List;

/** The entry point of {@code java -jar rupiah.jar}. */
public final class Main {
  private Main() {}

  /**
   * Carries out the command that the first argument names, or else compiles.
   *
   * @throws Throwable what a program started by {@code run} left uncaught, for the JVM to report
   */
  @SuppressWarnings("DefaultCharset") // As in javac: since Java 19 these take the stream's charset.
  public static void main(String[] args) throws Throwable {
    PrintWriter out = new PrintWriter(System.out, true);
    PrintWriter err = new PrintWriter(System.err, true);
    int status;
    try {
      status = choose(List.of(args)).execute(out, err);
    } catch (CommandException e) {
      err.println("error: " + e.getMessage());
      status = e.status();
    }
    out.flush();
    err.flush();
    // Success only returns, so that threads which a program started can finish.
    if (status != ExitStatus.OK) {
      System.exit(status);
    }
  }

  private static Command choose(List<String> arguments) throws CommandException {
    String first = arguments.isEmpty() ? "--help" : arguments.get(0);
    switch (first) {
      case "--help", "-h" -> {
        return new PrintCommand(Help.TEXT);
      }
      case "--version" -> {
        return new PrintCommand("rupiah " + Release.version());
      }
      default -> {
        if (CommandNames.ALL.contains(first)) {
          return CommandParser.parse(first, arguments.subList(1, arguments.size()));
        }
        CommandNames.rejectUnknown(arguments);
        return new CompileCommand(arguments);
      }
    }
  }
}
