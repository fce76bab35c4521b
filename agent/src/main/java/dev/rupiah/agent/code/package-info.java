/** Helpers for writing bytecode, shared by the passes. */
@NullMarked
package dev.rupiah.agent.code;

import org.jspecify.annotations.NullMarked;
