package dev.rupiah.internal.type;

/** The answer to a question about types, some parts of which may be unknown. */
public enum Verdict {
  NO,
  YES,
  /** The answer depends on an unknown argument. */
  UNKNOWN;

  static Verdict of(boolean yes) {
    return yes ? YES : NO;
  }
}
