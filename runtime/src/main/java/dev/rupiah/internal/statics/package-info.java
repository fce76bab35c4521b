/** The static fields that belong to each instantiation of a class. */
@NullMarked
package dev.rupiah.internal.statics;

import org.jspecify.annotations.NullMarked;
