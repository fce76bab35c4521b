/**
 * What a type parameter demands besides its bound: a concrete class, and the constructors of a
 * {@code with} clause.
 */
@NullMarked
package dev.rupiah.compiler.demand;

import org.jspecify.annotations.NullMarked;
