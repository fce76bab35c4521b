package dev.rupiah.internal;

/** The agent's options that change what a running program does. */
public final class Settings {
  private static volatile boolean strict;

  private static volatile boolean typesContainers = true;

  private Settings() {}

  /** Whether a cast that depends on an unknown type argument fails, where it would pass. */
  public static boolean isStrict() {
    return strict;
  }

  public static void setStrict(boolean value) {
    strict = value;
  }

  /** Whether the JDK's containers that Rupiah code makes know their type. */
  public static boolean typesContainers() {
    return typesContainers;
  }

  public static void setTypesContainers(boolean value) {
    typesContainers = value;
  }
}
