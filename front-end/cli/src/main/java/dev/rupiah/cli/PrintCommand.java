package dev.rupiah.cli;

import java.io.PrintWriter;

/** Prints a fixed text: help or the version. */
record PrintCommand(String text) implements Command {
  @Override
  public int execute(PrintWriter out, PrintWriter err) {
    for (String line : text.lines().toList()) {
      out.println(line);
    }
    return ExitStatus.OK;
  }
}
