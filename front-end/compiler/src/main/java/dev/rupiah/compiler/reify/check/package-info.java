/** What reification changes in javac's typing, and the errors and warnings that it adds. */
@NullMarked
package dev.rupiah.compiler.reify.check;

import org.jspecify.annotations.NullMarked;
