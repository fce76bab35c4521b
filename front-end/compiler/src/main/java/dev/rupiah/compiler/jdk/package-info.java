/**
 * What javac does not make public, and what differs between its versions. All reflection is here.
 */
@NullMarked
package dev.rupiah.compiler.jdk;

import org.jspecify.annotations.NullMarked;
