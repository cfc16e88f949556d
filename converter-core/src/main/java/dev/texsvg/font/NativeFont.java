package dev.texsvg.font;

import dev.texsvg.page.Glyph;
import dev.texsvg.page.Matrix;

/** An OpenType or TrueType font as XeTeX uses it: by glyph number. Lengths are in ems. */
public interface NativeFont {
    String name();

    /** An empty glyph where the font has none of that number. */
    Glyph glyph(int id);

    double ascent();

    /** Positive below the baseline. */
    double descent();

    /** Maps a glyph's coordinates to those of a line of vertical text, with x along the line and y up. */
    Matrix verticalShape(int id);
}
