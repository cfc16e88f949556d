/** Internal. Writes glyphs as text that can be searched and copied, with the fonts that draw it. */
@NullMarked
package dev.texsvg.svg.text;

import org.jspecify.annotations.NullMarked;
