package dev.rupiah.compiler.reify;

import com.sun.tools.javac.code.Symbol;

/** The methods of the API whose calls the compiler replaces. */
public final class Intrinsics {
  private Intrinsics() {}

  public static boolean isPolyClassOf(Symbol method) {
    return method.name.contentEquals("of")
        && method.owner.flatName().contentEquals("dev.rupiah.PolyClass");
  }
}
