/**
 * Exact types, {@code ThisType} and {@code ThisClass} constructors: what the features' passes
 * share.
 */
@NullMarked
package dev.rupiah.compiler.selftype;

import org.jspecify.annotations.NullMarked;
