/**
 * The rules of self types that javac cannot be made to check, and the messages for those that it
 * can.
 */
@NullMarked
package dev.rupiah.compiler.selftype.check;

import org.jspecify.annotations.NullMarked;
