package dev.rupiah.agent;

import dev.rupiah.internal.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The options after {@code -javaagent:rupiah.jar=}, parted by commas. */
final class AgentOptions {
  static final AgentOptions IN_FORCE = new AgentOptions();

  private static final String DUMP = "dump=";

  private volatile boolean verbose;
  private volatile @Nullable Path dumpFolder;

  /** An option that is not known, or that has a value that cannot be used. */
  static final class InvalidOptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    InvalidOptionException(String message) {
      super(message);
    }
  }

  void add(@Nullable String options) {
    if (options == null) {
      return;
    }
    for (String option : options.split(",", -1)) {
      if (option.equals("strict")) {
        Settings.setStrict(true);
      } else if (option.equals("containers=off")) {
        Settings.setTypesContainers(false);
      } else if (option.equals("verbose")) {
        verbose = true;
      } else if (option.startsWith(DUMP) && option.length() > DUMP.length()) {
        dumpFolder = createFolder(option.substring(DUMP.length()));
      } else if (!option.isEmpty()) {
        throw new InvalidOptionException(
            "unknown agent option '"
                + option
                + "'. The options, parted by commas, are: strict, containers=off, verbose, dump=DIR.");
      }
    }
  }

  boolean isVerbose() {
    return verbose;
  }

  /** Where to write each rewritten class, if anywhere. */
  @Nullable Path dumpFolder() {
    return dumpFolder;
  }

  private static Path createFolder(String name) {
    try {
      return Files.createDirectories(Path.of(name));
    } catch (IOException | InvalidPathException failure) {
      throw new InvalidOptionException(
          "cannot make the folder of the agent option dump="
              + name
              + " ("
              + failure
              + "). Name a folder that can be written.");
    }
  }
}
