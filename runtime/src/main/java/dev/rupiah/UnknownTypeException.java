package dev.rupiah;

/**
 * An operation needs a type argument that nobody supplied, as happens when plain Java code or a raw
 * type made the object or the call. The message names the class, the parameter and the cure.
 */
public class UnknownTypeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception with the given message. */
  public UnknownTypeException(String message) {
    super(message);
  }
}
