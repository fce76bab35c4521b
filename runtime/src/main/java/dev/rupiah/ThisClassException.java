package dev.rupiah;

/**
 * An object of a class was asked for through a {@code ThisClass} constructor that the class lacks,
 * which only a class that Rupiah did not compile can. The message names both.
 */
public class ThisClassException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception with the given message. */
  public ThisClassException(String message) {
    super(message);
  }
}
