/** Prints what a class file declares, for the {@code inspect} command. */
@NullMarked
package dev.rupiah.agent.inspect;

import org.jspecify.annotations.NullMarked;
