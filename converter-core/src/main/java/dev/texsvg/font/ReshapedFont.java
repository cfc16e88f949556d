package dev.texsvg.font;

import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Matrix;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A font as a map line has it: encoded anew, slanted and extended. */
final class ReshapedFont implements OutlineFont {
    private final OutlineFont font;
    private final List<String> encoding;
    private final Matrix shape;
    private final Map<Glyph, Glyph> reshaped = new ConcurrentHashMap<>();

    ReshapedFont(OutlineFont font, List<String> encoding, Matrix shape) {
        this.font = font;
        this.encoding = encoding;
        this.shape = shape;
    }

    @Override
    public String name() {
        return font.name();
    }

    @Override
    public List<String> encoding() {
        return encoding;
    }

    @Override
    public Set<String> glyphNames() {
        return font.glyphNames();
    }

    @Override
    public @Nullable Glyph glyph(String name) {
        Glyph glyph = font.glyph(name);
        return glyph == null || shape.isIdentity()
                ? glyph
                : reshaped.computeIfAbsent(
                        glyph,
                        plain -> new Glyph(
                                plain.outline().transformed(shape), plain.advance() * shape.a(), plain::text));
    }
}
