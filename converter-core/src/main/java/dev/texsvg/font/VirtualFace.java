package dev.texsvg.font;

import dev.texsvg.font.TexFont.Appearance;
import org.jspecify.annotations.Nullable;

/** A font that is drawn by other fonts. */
record VirtualFace(VirtualFont font, boolean japanese) implements Face {
    @Override
    public @Nullable Appearance character(int code) {
        Appearance packet = font.character(code);
        return packet == null && japanese ? font.passedOn(code) : packet;
    }

    @Override
    public String describeMissing(int code) {
        return "its virtual font leaves it out";
    }
}
