package dev.rupiah.internal.format;

import java.util.List;

/** A declared type variable, with its bounds. */
public record TypeParameter(String name, List<TypeSignature> bounds) {
  public boolean isExtended() {
    return bounds.stream().anyMatch(TypeSignature::isExtended);
  }
}
