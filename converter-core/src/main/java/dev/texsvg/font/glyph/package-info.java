/** Internal. What all kinds of font share: glyph names, their Unicode, encodings, and the bytes of font files. */
@NullMarked
package dev.texsvg.font.glyph;

import org.jspecify.annotations.NullMarked;
