package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.ObjectComparison;

/** A chain of calls on a builder that names its own type by an F-bound, and casts to it. */
abstract class FluentCallBaseline extends ObjectComparison {
  private abstract static class Request<S extends Request<S>> {
    int retries;
    int timeout;

    @SuppressWarnings("unchecked")
    final S self() {
      return (S) this;
    }

    S retries(int count) {
      retries = count;
      return self();
    }

    S timeout(int seconds) {
      timeout = seconds;
      return self();
    }
  }

  private abstract static class Upload<S extends Upload<S>> extends Request<S> {
    int length;

    S length(int bytes) {
      length = bytes;
      return self();
    }

    @Override
    public String toString() {
      return getClass().getSimpleName() + " " + retries + " " + timeout + " " + length;
    }
  }

  private static class Get extends Upload<Get> {}

  private static class Put extends Upload<Put> {}

  private static class Post extends Upload<Post> {}

  private static class Patch extends Upload<Patch> {}

  private final Upload<?>[] uploads = new Upload<?>[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(uploads, site::receiver, new Get(), new Put(), new Post(), new Patch());
  }

  @Override
  protected Object baselineAt(int input) {
    return uploads[input].retries(3).length(512).timeout(30);
  }
}
