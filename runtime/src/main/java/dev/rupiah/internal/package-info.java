/** What the compiler, the agent and rewritten code share. Nothing below this package is API. */
@NullMarked
package dev.rupiah.internal;

import org.jspecify.annotations.NullMarked;
