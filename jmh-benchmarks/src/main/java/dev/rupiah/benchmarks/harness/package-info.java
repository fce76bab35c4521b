/** What all JMH benchmarks share: the timed loops, and the inputs of clean and polluted sites. */
@NullMarked
package dev.rupiah.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
