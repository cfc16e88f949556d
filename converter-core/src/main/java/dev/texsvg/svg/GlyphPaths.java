package dev.texsvg.svg;

import dev.texsvg.page.Glyph;
import dev.texsvg.page.GlyphRun;
import dev.texsvg.page.Markup;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Node;
import dev.texsvg.page.syntax.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes glyphs as paths. Each outline is stored once, at its largest size, and every other size refers to that. */
final class GlyphPaths implements TextWriter {
    /** The shortest row of glyphs for which a group that holds their y saves space. */
    private static final int ROW = 3;

    private final Precision precision;
    private final PathData.Form form;
    private final boolean compact;
    private final GlyphPathCache cache;

    /** The id of each glyph under each of its matrices. */
    private final Map<Matrix, Map<Glyph, String>> ids = new LinkedHashMap<>();

    /** If compact, it groups the glyphs of a row. */
    GlyphPaths(Precision precision, PathData.Form form, boolean compact, GlyphPathCache cache) {
        this.precision = precision;
        this.form = form;
        this.compact = compact;
        this.cache = cache;
    }

    @Override
    public void prepare(GlyphRun run) {
        Map<Glyph, String> glyphs = idsFor(run.em());
        for (GlyphRun.Placed placed : run.glyphs()) {
            if (!placed.glyph().outline().isEmpty()) {
                glyphs.put(placed.glyph(), "");
            }
        }
    }

    @Override
    public List<Node> definitions() {
        Map<Glyph, Matrix> largest = new LinkedHashMap<>();
        for (Map.Entry<Matrix, Map<Glyph, String>> size : ids.entrySet()) {
            for (Glyph glyph : size.getValue().keySet()) {
                Matrix known = largest.get(glyph);
                if (known == null || size.getKey().scale() > known.scale() * 1.001) {
                    largest.put(glyph, size.getKey());
                }
            }
        }
        Definitions definitions = new Definitions();
        for (Map.Entry<Glyph, Matrix> entry : largest.entrySet()) {
            idsFor(entry.getValue()).put(entry.getKey(), definePath(entry.getKey(), entry.getValue(), definitions));
        }
        for (Map.Entry<Matrix, Map<Glyph, String>> size : ids.entrySet()) {
            for (Map.Entry<Glyph, String> entry : size.getValue().entrySet()) {
                if (entry.getValue().isEmpty()) {
                    Matrix stored = Objects.requireNonNull(largest.get(entry.getKey()));
                    entry.setValue(
                            stored.isInvertible()
                                    ? definitions.define(resized(entry.getKey(), stored, size.getKey()))
                                    : definePath(entry.getKey(), size.getKey(), definitions));
                }
            }
        }
        return definitions.elements();
    }

    @Override
    public void write(List<GlyphRun> runs, XmlOutput out) throws IOException {
        List<GlyphRun.Placed> glyphs = new ArrayList<>();
        List<String> references = new ArrayList<>();
        for (GlyphRun run : runs) {
            Map<Glyph, String> known = idsFor(run.em());
            for (GlyphRun.Placed placed : run.glyphs()) {
                String id = known.get(placed.glyph());
                if (id != null) {
                    glyphs.add(placed);
                    references.add(id);
                }
            }
        }
        for (int start = 0, end = 0; start < glyphs.size(); start = end) {
            while (end < glyphs.size()
                    && (end == start || glyphs.get(end).y() == glyphs.get(start).y())) {
                end++;
            }
            writeRow(glyphs.subList(start, end), references.subList(start, end), out);
        }
    }

    private void writeRow(List<GlyphRun.Placed> row, List<String> references, XmlOutput out) throws IOException {
        GlyphRun.Placed first = row.get(0);
        boolean onAxis = compact && first.y() == 0;
        boolean grouped = compact && !onAxis && row.size() >= ROW;
        if (grouped) {
            out.ascii("<g transform='translate(").ascii(precision.of(first.x())).ascii(" ");
            out.ascii(precision.of(first.y())).ascii(")'>");
        }
        String end = grouped || onAxis ? "'/>" : "' y='" + precision.of(first.y()) + (compact ? "'/>" : "'/>\n");
        for (int i = 0; i < row.size(); i++) {
            out.ascii("<use xlink:href='#").ascii(references.get(i));
            double x = row.get(i).x() - (grouped ? first.x() : 0);
            if (!compact || x != 0) {
                out.ascii("' x='").number(x, precision.digits());
            }
            out.ascii(end);
        }
        out.ascii(grouped ? "</g>\n" : "");
    }

    private Map<Glyph, String> idsFor(Matrix em) {
        Map<Glyph, String> glyphs = ids.get(em);
        if (glyphs == null) {
            glyphs = new LinkedHashMap<>();
            ids.put(em, glyphs);
        }
        return glyphs;
    }

    private String definePath(Glyph glyph, Matrix em, Definitions definitions) {
        // The grid of a font has about a thousand steps to the em; text of ten points gets two decimals for that.
        int digits = precision.chosen() ? precision.digits() : Decimals.digitsFor(2 * em.scale(), compact ? 4 : 5);
        GlyphPathCache.GlyphPath path = cache.pathOf(glyph, em, digits, form);
        return definitions.define(path.element(), path.fingerprint());
    }

    private Markup resized(Glyph glyph, Matrix stored, Matrix wanted) {

        return Markup.of(
                "use",
                List.of(),
                "xlink:href",
                "#" + idsFor(stored).get(glyph),
                "transform",
                precision.transform(stored.inverse().then(wanted)));
    }
}
