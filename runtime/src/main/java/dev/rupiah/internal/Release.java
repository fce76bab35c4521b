package dev.rupiah.internal;

/** The release of Rupiah that is running. */
public final class Release {
  private Release() {}

  /** The version in the jar's manifest, or a placeholder for classes that run from a folder. */
  public static String version() {
    String version = Release.class.getPackage().getImplementationVersion();
    return version == null ? "(development build)" : version;
  }
}
