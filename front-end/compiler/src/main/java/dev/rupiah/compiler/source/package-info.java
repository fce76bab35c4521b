/** Source files with the extension {@code .rupiah}: finding them, naming them and reading them. */
@NullMarked
package dev.rupiah.compiler.source;

import org.jspecify.annotations.NullMarked;
