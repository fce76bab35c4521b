/** Runs the packaged {@code rupiah.jar} in real JVMs. Other modules get this as a test-jar. */
@NullMarked
package dev.rupiah.testing;

import org.jspecify.annotations.NullMarked;
