package dev.rupiah.cli;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link Instrumentation} that {@code java -jar} offers. Only {@code run} goes on to
 * install the agent, so that no transformer slows the loading of javac.
 */
public final class LauncherAgent {
  private static volatile @Nullable Instrumentation stored;

  private LauncherAgent() {}

  /** Called by the JVM before {@link Main#main}. */
  public static void agentmain(@Nullable String options, Instrumentation instrumentation) {
    stored = instrumentation;
  }

  static Instrumentation instrumentation() throws CommandException {
    Instrumentation instrumentation = stored;
    if (instrumentation == null) {
      throw new CommandException(
          ExitStatus.BAD_USAGE,
          "run cannot install the agent when Rupiah is started from the class path;"
              + " start it with java -jar rupiah.jar");
    }
    return instrumentation;
  }
}
