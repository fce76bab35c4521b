/** Makes objects of a class that is known only at run time. */
@NullMarked
package dev.rupiah.internal.construct;

import org.jspecify.annotations.NullMarked;
