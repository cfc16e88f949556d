/** Internal. Finds files beside the input and in the TeX installation, and decides which an input may read. */
@NullMarked
package dev.texsvg.texmf;

import org.jspecify.annotations.NullMarked;
