package dev.rupiah.benchmarks.runner;

/** A mistake in how the runner was called. The message names the cure. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
