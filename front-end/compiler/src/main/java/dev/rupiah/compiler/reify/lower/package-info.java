/** Lowers each use of a run-time type to a marker. */
@NullMarked
package dev.rupiah.compiler.reify.lower;

import org.jspecify.annotations.NullMarked;
