/** Types the trees of exact types, {@code ThisType} and {@code ThisClass}, as javac visits them. */
@NullMarked
package dev.rupiah.compiler.selftype.attr;

import org.jspecify.annotations.NullMarked;
