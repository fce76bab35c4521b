package dev.rupiah.internal.format;

import java.util.List;

/**
 * The header of a class. Its variables are all those in scope: those of the enclosing classes and
 * methods, outermost first, and then its own. So an object's type alone answers for each of them.
 *
 * @param enclosingCount how many of the variables are not the class's own
 * @param supertypes the superclass, then the interfaces
 */
public record ClassSignature(
    List<TypeParameter> variables, int enclosingCount, List<TypeSignature> supertypes) {

  /** Whether the header says more than a signature of Java's can. */
  public boolean isExtended() {
    return supertypes.stream().anyMatch(TypeSignature::isExtended)
        || variables.stream().anyMatch(TypeParameter::isExtended);
  }

  @Override
  public String toString() {
    return SignatureWriter.write(this);
  }
}
