/** Internal. What all kinds of font share: glyph names, their Unicode, encodings, and reading binary files. */
@NullMarked
package dev.texsvg.font.glyph;

import org.jspecify.annotations.NullMarked;
