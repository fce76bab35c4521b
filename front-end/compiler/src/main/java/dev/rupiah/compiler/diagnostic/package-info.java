/** What the compiler tells the user. */
@NullMarked
package dev.rupiah.compiler.diagnostic;

import org.jspecify.annotations.NullMarked;
