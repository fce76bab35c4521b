/**
 * Rewrites typed trees, before javac erases them, so that each use of a run-time type is a marker.
 */
@NullMarked
package dev.rupiah.compiler.reify.lower;

import org.jspecify.annotations.NullMarked;
