/**
 * New syntax, without a parser: the text is respelled as Java of the same length, so that positions
 * hold, and the trees are mended afterwards.
 */
@NullMarked
package dev.rupiah.compiler.syntax;

import org.jspecify.annotations.NullMarked;
