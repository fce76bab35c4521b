package dev.rupiah.internal.format;

/**
 * The type of the first parameter of each {@code ThisClass} constructor, which sets it apart from
 * an ordinary one with the same parameters. The argument is always null.
 */
public final class ThisClassTag {
  private ThisClassTag() {}
}
