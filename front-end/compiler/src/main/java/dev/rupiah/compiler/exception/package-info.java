/** Generic exceptions, and catch clauses that match on a full type. */
@NullMarked
package dev.rupiah.compiler.exception;

import org.jspecify.annotations.NullMarked;
