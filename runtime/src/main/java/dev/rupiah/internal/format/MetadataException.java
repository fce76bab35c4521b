package dev.rupiah.internal.format;

import dev.rupiah.internal.Release;

/** A class file's Rupiah metadata cannot be used. The message names the cause and the cure. */
public final class MetadataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String className;

  private MetadataException(String className, String message) {
    super(message);
    this.className = className;
  }

  public static MetadataException damaged(String className, String problem) {
    return new MetadataException(
        className,
        "The Rupiah metadata of "
            + className
            + " is damaged: "
            + problem
            + ". Compile the class again, and check any tool that rewrites it afterwards.");
  }

  public static MetadataException newerFormat(String className, int version) {
    return new MetadataException(
        className,
        className
            + " has version "
            + version
            + " of Rupiah's class-file format, which is newer than version "
            + Format.VERSION
            + " that Rupiah "
            + Release.version()
            + " reads. Upgrade Rupiah, or compile the class again with this release.");
  }

  public static MetadataException notRewritable(String className, String problem, String cure) {
    return new MetadataException(
        className,
        "Rupiah "
            + Release.version()
            + " cannot rewrite "
            + className
            + ": "
            + problem
            + ". "
            + cure);
  }

  /** The binary name of the class at fault. */
  public String className() {
    return className;
  }
}
