/** The walk over typed trees, before javac erases them, in which each feature lowers its own. */
@NullMarked
package dev.rupiah.compiler.lower;

import org.jspecify.annotations.NullMarked;
