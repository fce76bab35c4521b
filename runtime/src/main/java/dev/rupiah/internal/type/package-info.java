/** Interned run-time types, and the relations between them. */
@NullMarked
package dev.rupiah.internal.type;

import org.jspecify.annotations.NullMarked;
