/** The first pass over a class file: whether it is Rupiah's, and all that its metadata says. */
@NullMarked
package dev.rupiah.agent.survey;

import org.jspecify.annotations.NullMarked;
