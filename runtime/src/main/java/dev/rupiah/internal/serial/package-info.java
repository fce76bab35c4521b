/** How types, and the types of objects, pass through Java serialization. */
@NullMarked
package dev.rupiah.internal.serial;

import org.jspecify.annotations.NullMarked;
