package dev.rupiah.cli;

import java.io.PrintWriter;

/** One thing that the command line can do, with its arguments already bound. */
interface Command {
  /**
   * Returns the exit status.
   *
   * @throws CommandException for a failure that the user can cure
   * @throws Throwable what the user's own program threw
   */
  int execute(PrintWriter out, PrintWriter err) throws Throwable;
}
