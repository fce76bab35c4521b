package dev.rupiah.compiler.diagnostic;

import com.sun.tools.javac.util.JCDiagnostic;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/**
 * Every diagnostic of Rupiah's own. The texts are {@link java.text.MessageFormat} patterns, in
 * which javac prints types and symbols as it does in its own, and indents what follows the first
 * line.
 */
public enum Message {
  FILE_NOT_FOUND("file not found: {0}"),
  NOT_A_FILE("not a file: {0}"),
  INVALID_PATH(
      "invalid file name: {0}\n{1}; if it is not ASCII, run in a UTF-8 locale, as with LC_ALL=C.UTF-8"),
  PUBLIC_CLASS_FILE("{0} {1} is public, should be declared in a file named {1}.rupiah"),
  UNUSABLE_METADATA("{0}"),
  CRASH(
      "Rupiah {0} failed on this code: {1}\n"
          + "please report this as a fault in Rupiah; meanwhile, splitting the expression may help"),

  TYPE_TOO_DEEP(
      "this type is nested deeper than {0} levels\n"
          + "name a part of it with a class or a type variable"),
  TYPE_TOO_LONG(
      "this type is too long for a class file\n"
          + "name a part of it with a class or a type variable, or write simpler type arguments"),
  NOT_REIFIED(
      "the type variable {0} does not exist at run time, so PolyClass cannot give {1}\n"
          + "{0} is declared in a .java file; rename that file to .rupiah"),
  CAPTURE_NOT_REIFIED(
      "PolyClass.of() is inferred at a wildcard, which is no one type\n"
          + "write the type, as in PolyClass.<String>of()"),
  CLASS_LITERAL_IN_ANNOTATION(
      "an annotation cannot hold {0}.class, which differs from one instantiation to the next\n"
          + "name a class"),
  PARAMETERIZED_ARRAY(
      "generic array creation\n"
          + "an array of {0} cannot be made; make one of a type variable, or with wildcards as arguments"),
  PREVIEW_SWITCH_PATTERN(
      "this JDK''s preview of switch patterns cannot test for {0}\n"
          + "use instanceof, or compile with JDK 21 or later"),

  SHARED_STATIC_CAST(
      "[reified] the object in the static field {0} keeps the type that it was made with, and does"
          + " not become a {1}\n"
          + "for one object of each type, use a per-instantiation static, or make a new object here"),
  INTERSECTION_ARRAY(
      "[reified] the result is an array of {1}, which can hold objects that are no {0}\n"
          + "write the type argument of this call");

  /** The key that {@code @SuppressWarnings} and {@code -Xlint} know Rupiah's warnings by. */
  public static final String LINT_KEY = "reified";

  private static final String PREFIX = "compiler";

  private final String text;

  Message(String text) {
    this.text = text;
  }

  public JCDiagnostic.Error error(Object... arguments) {
    return new JCDiagnostic.Error(PREFIX, key(), arguments);
  }

  public JCDiagnostic.Warning warning(Object... arguments) {
    return new JCDiagnostic.Warning(PREFIX, key(), arguments);
  }

  /** The catalogue, in the form in which javac looks its own messages up. */
  public static ResourceBundle bundle() {
    return new ListResourceBundle() {
      @Override
      protected Object[][] getContents() {
        return Stream.of("err", "warn", "misc")
            .flatMap(kind -> Stream.of(values()).map(message -> message.entry(kind)))
            .toArray(Object[][]::new);
      }
    };
  }

  private Object[] entry(String kind) {
    return new Object[] {PREFIX + "." + kind + "." + key(), text};
  }

  private String key() {
    return "rupiah." + name().toLowerCase(Locale.ROOT).replace('_', '.');
  }
}
