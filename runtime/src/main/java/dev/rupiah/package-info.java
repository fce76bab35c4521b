/** The API of Rupiah: run-time types, and the errors that they can raise. */
@NullMarked
package dev.rupiah;

import org.jspecify.annotations.NullMarked;
