package dev.rupiah.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns the names that users type into paths, and failures to read them into messages. */
final class InputPaths {
  private InputPaths() {}

  static Path parse(String name) throws CommandException {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CommandException(
          ExitStatus.BAD_USAGE,
          name + " is not a path here (" + e.getReason() + "); check the name and the locale");
    }
  }

  static Path existing(String name) throws CommandException {
    Path path = parse(name);
    if (!Files.exists(path)) {
      throw new CommandException(ExitStatus.BAD_USAGE, "file not found: " + name);
    }
    return path;
  }

  static CommandException unreadable(Path path, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new CommandException(ExitStatus.BAD_INPUT, "cannot read " + path + ": " + reason);
  }
}
