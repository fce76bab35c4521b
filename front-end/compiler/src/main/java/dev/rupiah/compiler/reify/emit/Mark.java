package dev.rupiah.compiler.reify.emit;

import dev.rupiah.internal.format.Marker;

/** A marker that speaks of one call, with its string operand. */
public record Mark(Marker marker, String operand) {}
