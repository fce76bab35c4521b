package dev.rupiah.internal.format;

import java.util.List;

/**
 * The header of a method or constructor that is generic, or has types that Java lacks.
 *
 * @param thrown its exceptions if one has type arguments, which Java does not record; else none
 */
public record MethodSignature(
    List<TypeParameter> variables,
    List<TypeSignature> parameters,
    TypeSignature result,
    List<TypeSignature> thrown) {

  /** Whether the header says more than a signature of Java's can. */
  public boolean isExtended() {
    return result.isExtended()
        || !thrown.isEmpty()
        || parameters.stream().anyMatch(TypeSignature::isExtended)
        || variables.stream().anyMatch(TypeParameter::isExtended);
  }

  @Override
  public String toString() {
    return SignatureWriter.write(this);
  }
}
