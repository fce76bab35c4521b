/** The command line of {@code rupiah.jar}. Nothing here is API. */
@NullMarked
package dev.rupiah.cli;

import org.jspecify.annotations.NullMarked;
