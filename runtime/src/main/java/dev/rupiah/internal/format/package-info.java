/** The class-file format: one model of it, shared by the compiler, the agent and the runtime. */
@NullMarked
package dev.rupiah.internal.format;

import org.jspecify.annotations.NullMarked;
