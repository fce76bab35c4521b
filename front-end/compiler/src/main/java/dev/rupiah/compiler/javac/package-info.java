/** The subclasses of javac's components. They only forward to the packages of the features. */
@NullMarked
package dev.rupiah.compiler.javac;

import org.jspecify.annotations.NullMarked;
