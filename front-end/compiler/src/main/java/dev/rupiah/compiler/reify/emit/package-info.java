/** Puts markers and metadata in the classes that javac is about to write. */
@NullMarked
package dev.rupiah.compiler.reify.emit;

import org.jspecify.annotations.NullMarked;
