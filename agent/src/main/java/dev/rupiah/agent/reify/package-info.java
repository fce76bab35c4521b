/** The pass that gives objects and calls their type arguments. */
@NullMarked
package dev.rupiah.agent.reify;

import org.jspecify.annotations.NullMarked;
