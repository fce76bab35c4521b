/**
 * Lowers {@code ThisClass} constructors and their calls, and gives class files Java's view of each
 * type.
 */
@NullMarked
package dev.rupiah.compiler.selftype.lower;

import org.jspecify.annotations.NullMarked;
