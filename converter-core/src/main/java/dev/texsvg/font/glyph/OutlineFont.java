package dev.texsvg.font.glyph;

import dev.texsvg.ConversionException;
import dev.texsvg.page.Glyph;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A font whose glyphs have names. Safe for many threads. */
public interface OutlineFont {
    /** The PostScript name. */
    String name();

    /** The font's own encoding: 256 glyph names. */
    List<String> encoding();

    Set<String> glyphNames();

    /**
     * The same object for each call; null where the font has no such glyph.
     *
     * @throws ConversionException if the glyph is damaged
     */
    @Nullable
    Glyph glyph(String name);
}
