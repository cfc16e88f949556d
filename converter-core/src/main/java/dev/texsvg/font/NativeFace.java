package dev.texsvg.font;

import dev.texsvg.font.opentype.OpenTypeFile;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Matrix;

/** A font file as XeTeX uses it. */
record NativeFace(OpenTypeFile font) implements NativeFont {
    /** Stands a glyph upright in a line that runs down the page: centred, and hanging from that height. */
    static Matrix hanging(Glyph glyph, double top) {
        return new Matrix(0, 1, -1, 0, top, -glyph.advance() / 2);
    }

    @Override
    public String name() {
        return font.name();
    }

    @Override
    public Glyph glyph(int id) {
        return font.glyph(id);
    }

    @Override
    public double ascent() {
        return font.ascent();
    }

    @Override
    public double descent() {
        return font.descent();
    }

    @Override
    public Matrix verticalShape(int id) {
        return hanging(glyph(id), font.verticalOrigin(id).orElse(ascent()));
    }
}
