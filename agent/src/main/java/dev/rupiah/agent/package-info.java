/** The rewriter, bytes in and bytes out, and the Java agent that applies it as classes load. */
@NullMarked
package dev.rupiah.agent;

import org.jspecify.annotations.NullMarked;
