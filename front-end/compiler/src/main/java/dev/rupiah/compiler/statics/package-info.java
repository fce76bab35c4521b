/** Static members that belong to each instantiation of their class. */
@NullMarked
package dev.rupiah.compiler.statics;

import org.jspecify.annotations.NullMarked;
