/** The bridge between run-time types and {@code java.lang.reflect}. */
@NullMarked
package dev.rupiah.internal.reflect;

import org.jspecify.annotations.NullMarked;
