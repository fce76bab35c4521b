/** Recovers the type arguments that javac has inferred for a call. */
@NullMarked
package dev.rupiah.compiler.reify.infer;

import org.jspecify.annotations.NullMarked;
