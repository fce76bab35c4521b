/** What rewritten code calls. Each operation in a class links to one constant of this package. */
@NullMarked
package dev.rupiah.internal.site;

import org.jspecify.annotations.NullMarked;
