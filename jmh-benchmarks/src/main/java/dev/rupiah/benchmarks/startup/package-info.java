/**
 * A small program whose start-up is timed, and its erased twin. Neither has string concatenation or
 * lambdas, whose bootstrap would hide the cost of Rupiah's own.
 */
@NullMarked
package dev.rupiah.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
