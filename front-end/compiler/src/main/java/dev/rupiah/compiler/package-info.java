/** The front end: the running JDK's javac, with some of its components replaced by subclasses. */
@NullMarked
package dev.rupiah.compiler;

import org.jspecify.annotations.NullMarked;
