package dev.texsvg.font;

import dev.texsvg.ConversionException;
import dev.texsvg.font.TexFont.Appearance;
import org.jspecify.annotations.Nullable;

/** What draws the characters of a TeX font. */
interface Face {
    /**
     * Null where the font has nothing for that code.
     *
     * @throws ConversionException if the glyph is damaged
     */
    @Nullable
    Appearance character(int code);

    /** Says for a person what lacks the character, such as {@code the glyph "Euro" is not in NimbusRomNo9L}. */
    String describeMissing(int code);
}
