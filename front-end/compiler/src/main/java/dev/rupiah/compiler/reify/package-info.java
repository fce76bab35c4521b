/** Run-time type arguments: which declarations have them, and how their types are spelled. */
@NullMarked
package dev.rupiah.compiler.reify;

import org.jspecify.annotations.NullMarked;
