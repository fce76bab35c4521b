package dev.rupiah.internal.format;

import java.util.List;

/** The header of a generic method or constructor. */
public record MethodSignature(
    List<TypeParameter> variables, List<TypeSignature> parameters, TypeSignature result) {

  @Override
  public String toString() {
    return SignatureWriter.write(this);
  }
}
