package dev.rupiah.compiler.diagnostic;

import com.sun.tools.javac.util.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rupiah's key in {@code -Xlint}, which javac would refuse. Its warnings are on by default. */
public final class LintOption {
  private static final String XLINT = "-Xlint:";
  private static final String DISABLED = "-" + Message.LINT_KEY;

  /** javac keeps an option of this form under the name after the prefix, and checks nothing. */
  private static final String HIDDEN = "-XD";

  private static final String OFF = "rupiah.lint.off";
  private static final String ON = "rupiah.lint.on";

  private LintOption() {}

  /** Respells the key in the arguments, so that javac lets it through. */
  public static List<String> respell(List<String> arguments) {
    List<String> respelled = new ArrayList<>();
    for (String argument : arguments) {
      List<String> keys = new ArrayList<>();
      if (argument.startsWith(XLINT)) {
        keys.addAll(Arrays.asList(argument.substring(XLINT.length()).split(",", -1)));
      }
      boolean on = keys.removeIf(Message.LINT_KEY::equals);
      boolean off = keys.removeIf(DISABLED::equals);
      if (on || off) {
        respelled.add(HIDDEN + (off ? OFF : ON));
      }
      if (!(on || off) || !keys.isEmpty()) {
        respelled.add(keys.isEmpty() ? argument : XLINT + String.join(",", keys));
      }
    }
    return respelled;
  }

  public static boolean isEnabled(Options options) {
    return !options.isSet(OFF) && (options.isSet(ON) || !options.isSet(XLINT + "none"));
  }
}
