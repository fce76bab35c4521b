/** The pass for {@code ThisClass} constructors. */
@NullMarked
package dev.rupiah.agent.selftype;

import org.jspecify.annotations.NullMarked;
