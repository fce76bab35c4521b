/**
 * The annotation that carries Rupiah's declarations, written to class files and read back from
 * them.
 */
@NullMarked
package dev.rupiah.compiler.metadata;

import org.jspecify.annotations.NullMarked;
