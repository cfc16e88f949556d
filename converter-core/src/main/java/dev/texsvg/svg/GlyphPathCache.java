package dev.texsvg.svg;

import dev.texsvg.page.Glyph;
import dev.texsvg.page.Markup;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.NodeHashes;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Keeps the path that was last written for each glyph, since pages and files repeat their letters at the same sizes. An
 * entry goes with its font. Safe for many threads.
 */
public final class GlyphPathCache {
    /** A {@code path} element with its fingerprint, and what it was made for. */
    record GlyphPath(Matrix em, int digits, PathData.Form form, Markup element, long fingerprint) {}

    private final Map<Glyph, GlyphPath> latest = Collections.synchronizedMap(new WeakHashMap<>());

    GlyphPath pathOf(Glyph glyph, Matrix em, int digits, PathData.Form form) {
        GlyphPath path = latest.get(glyph);
        if (path == null || !path.em().equals(em) || path.digits() != digits || path.form() != form) {
            Markup element = Markup.of(
                    "path", List.of(), "d", PathData.of(glyph.outline().transformed(em), digits, form));
            path = new GlyphPath(
                    em, digits, form, element, new NodeHashes().whole(element).value());
            latest.put(glyph, path);
        }
        return path;
    }
}
