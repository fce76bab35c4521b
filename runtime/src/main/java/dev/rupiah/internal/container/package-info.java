/**
 * The JDK's containers: those that know their type, and those that are judged by their contents.
 */
@NullMarked
package dev.rupiah.internal.container;

import org.jspecify.annotations.NullMarked;
