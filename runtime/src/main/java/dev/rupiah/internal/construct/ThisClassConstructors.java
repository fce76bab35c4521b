package dev.rupiah.internal.construct;

import dev.rupiah.ThisClassException;
import dev.rupiah.internal.site.Site;
import dev.rupiah.internal.type.ObjectTypes;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.TypeNames;
import java.util.StringJoiner;

/** Refuses to make an object of a plain subclass, which has no {@code ThisClass} constructors. */
public final class ThisClassConstructors {
  private ThisClassConstructors() {}

  /** For {@code new ThisClass(..)} on an object that has only inherited the constructor. */
  public static void requireOwnClass(Object self, Class<?> declaring, Site parameters) {
    if (self.getClass() != declaring) {
      throw missing(ObjectTypes.typeOf(self), parameters.type());
    }
  }

  /** The first of the parameters is the tag. */
  static ThisClassException missing(RuntimeType type, RuntimeType parameters) {
    StringJoiner constructor = new StringJoiner(", ", "ThisClass(", ")");
    for (int i = 1; i < parameters.partCount(); i++) {
      constructor.add(TypeNames.brief(parameters.part(i)));
    }
    return new ThisClassException(
        "Cannot make a "
            + TypeNames.brief(type)
            + ": it is abstract, or has no constructor "
            + constructor
            + ". Declare that in "
            + type.erasure().getName()
            + ", and compile the class as a .rupiah file.");
  }
}
