package dev.texsvg.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Glyphs of one font that are painted alike.
 *
 * @param fontName names the font for a person; two fonts of a page may share a name
 * @param em the linear map from a glyph's coordinates to the page's; upright text of size s has {@code (s 0 0 -s)}
 * @param stroke its pen's matrix maps to the page's coordinates, as for a shape
 */
public record GlyphRun(
        String fontName,
        Matrix em,
        List<Placed> glyphs,
        @Nullable Fill fill,
        @Nullable Stroke stroke) implements Node {
    /** A glyph with its origin on the page. */
    public record Placed(Glyph glyph, double x, double y) {}

    /** The map from that glyph's coordinates to the page's. */
    public Matrix matrixOf(Placed placed) {
        return new Matrix(em.a(), em.b(), em.c(), em.d(), placed.x(), placed.y());
    }

    /** All glyphs as one outline on the page. */
    public Outline outline() {
        Outline.Builder all = new Outline.Builder();
        for (Placed placed : glyphs) {
            placed.glyph().outline().transformed(matrixOf(placed)).replay(all);
        }
        return all.build();
    }
}
