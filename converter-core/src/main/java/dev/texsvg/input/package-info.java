/** Internal. What every reader is given, and what it gives back. */
@NullMarked
package dev.texsvg.input;

import org.jspecify.annotations.NullMarked;
