package dev.rupiah.internal;

/** The agent's options that change what a running program does. */
public final class Settings {
  private static volatile boolean strict;

  private Settings() {}

  /** Whether a cast that depends on an unknown type argument fails, where it would pass. */
  public static boolean isStrict() {
    return strict;
  }

  public static void setStrict(boolean value) {
    strict = value;
  }
}
