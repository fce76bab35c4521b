package dev.rupiah.internal.site;

/** What a site does with its type, which decides what an unknown argument means there. */
public enum Use {
  /** Hands it on, which is never an error. */
  PASS,
  /** Gives it to the program, and needs all of it. */
  POLY_CLASS,
  /** Needs its class. */
  CLASS,
  /** Makes an array of its class, or else of its bound. */
  ARRAY,
  /** Tests or casts. */
  MATCH,
  /** Makes objects of it. */
  MAKE;

  /** Whether the site derives a matcher or a factory from the type, and keeps that. */
  public boolean needsHelper() {
    return this == MATCH || this == MAKE;
  }
}
