/** Internal. Fonts: their metrics, outlines, maps and encodings. */
@NullMarked
package dev.texsvg.font;

import org.jspecify.annotations.NullMarked;
