/** Arrays whose elements have a type that the JVM cannot hold. */
@NullMarked
package dev.rupiah.internal.array;

import org.jspecify.annotations.NullMarked;
