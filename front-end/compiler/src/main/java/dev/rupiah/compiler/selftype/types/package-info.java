/**
 * How javac's types stand for exact types and {@code ThisType}, and how its relations treat them.
 */
@NullMarked
package dev.rupiah.compiler.selftype.types;

import org.jspecify.annotations.NullMarked;
