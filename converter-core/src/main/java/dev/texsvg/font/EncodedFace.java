package dev.texsvg.font;

import dev.texsvg.font.TexFont.Appearance;
import dev.texsvg.font.TexFont.Outlined;
import dev.texsvg.font.glyph.Encodings;
import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.font.map.MapEntry;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Outline;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A font whose characters an encoding turns into glyph names. */
final class EncodedFace implements Face {
    /** Encodings list these for characters that show nothing, and many fonts leave them out. */
    private static final Set<String> INVISIBLE = Set.of("compwordmark", "compoundwordmark", "cwm", "space", "nbspace");

    private final OutlineFont font;
    private final List<String> encoding;
    private final MapEntry mapping;

    EncodedFace(OutlineFont font, List<String> encoding, MapEntry mapping) {
        this.font = font;
        this.encoding = encoding;
        this.mapping = mapping;
    }

    @Override
    public @Nullable Appearance character(int code) {
        String name = nameOf(code);
        Glyph glyph = name.equals(Encodings.NOTDEF) ? null : font.glyph(name);
        if (glyph == null && INVISIBLE.contains(name)) {
            glyph = new Glyph(Outline.EMPTY, 0, "");
        }
        return glyph == null ? null : new Outlined(glyph, mapping.shape(), mapping.boldness());
    }

    @Override
    public String describeMissing(int code) {
        return nameOf(code).equals(Encodings.NOTDEF)
                ? "the encoding of " + font.name() + " leaves it out"
                : font.name() + " has no glyph \"" + nameOf(code) + "\"";
    }

    OutlineFont asFont() {
        return new ReshapedFont(font, encoding, mapping.shape());
    }

    private String nameOf(int code) {
        return code >= 0 && code < encoding.size() ? encoding.get(code) : Encodings.NOTDEF;
    }
}
