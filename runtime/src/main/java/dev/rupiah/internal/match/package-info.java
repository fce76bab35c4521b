/** Tests and casts: for each type, the cheapest code that decides them. */
@NullMarked
package dev.rupiah.internal.match;

import org.jspecify.annotations.NullMarked;
