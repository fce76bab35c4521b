package dev.rupiah.benchmarks.runner;

/** How long to measure. Forks differ more than iterations do, so the full run has two. */
enum Effort {
  FULL(2, 4, 6, 250, 31, 5),
  QUICK(1, 4, 5, 200, 11, 3),
  /** Shows that everything runs. Its figures mean nothing. */
  SMOKE(1, 0, 1, 10, 1, 1);

  final int forks;
  final int warmups;
  final int iterations;
  final int iterationMillis;
  final int startupPairs;
  final int compilePairs;

  Effort(
      int forks,
      int warmups,
      int iterations,
      int iterationMillis,
      int startupPairs,
      int compilePairs) {
    this.forks = forks;
    this.warmups = warmups;
    this.iterations = iterations;
    this.iterationMillis = iterationMillis;
    this.startupPairs = startupPairs;
    this.compilePairs = compilePairs;
  }
}
