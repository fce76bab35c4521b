package dev.rupiah.internal.format;

import java.util.List;

/** The header of a method or constructor that is generic, or has types that Java lacks. */
public record MethodSignature(
    List<TypeParameter> variables, List<TypeSignature> parameters, TypeSignature result) {

  /** Whether the header says more than a signature of Java's can. */
  public boolean isExtended() {
    return result.isExtended()
        || parameters.stream().anyMatch(TypeSignature::isExtended)
        || variables.stream().anyMatch(TypeParameter::isExtended);
  }

  @Override
  public String toString() {
    return SignatureWriter.write(this);
  }
}
