/**
 * Defines the small classes through which the runtime reads fields and calls constructors at full
 * speed.
 */
@NullMarked
package dev.rupiah.internal.spin;

import org.jspecify.annotations.NullMarked;
