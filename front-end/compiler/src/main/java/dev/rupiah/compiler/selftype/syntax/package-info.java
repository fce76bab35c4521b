/**
 * The syntax of exact types, of {@code ThisClass} constructors, and of bounds after {@code
 * implements}.
 */
@NullMarked
package dev.rupiah.compiler.selftype.syntax;

import org.jspecify.annotations.NullMarked;
