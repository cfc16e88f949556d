package dev.texsvg.svg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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

    private static final byte[] X = "' x='".getBytes(ISO_8859_1);

    /** The id of a glyph at one size, once it is defined. */
    private static final class Reference {
        String id = "";

        /** A {@code use} element up to the end of the id. A page may repeat it hundreds of times. */
        byte[] opening = {};

        void define(String definition) {
            id = definition;
            opening = ("<use xlink:href='#" + id).getBytes(ISO_8859_1);
        }
    }

    private record Use(byte[] opening, double x) {}

    private final Precision precision;
    private final PathData.Form form;
    private final boolean compact;
    private final GlyphPathCache cache;

    /** For each glyph under each of its matrices. */
    private final Map<Matrix, Map<Glyph, Reference>> references = new LinkedHashMap<>();

    /** If compact, it groups the glyphs of a row. */
    GlyphPaths(Precision precision, PathData.Form form, boolean compact, GlyphPathCache cache) {
        this.precision = precision;
        this.form = form;
        this.compact = compact;
        this.cache = cache;
    }

    @Override
    public void prepare(GlyphRun run) {
        Map<Glyph, Reference> glyphs = referencesFor(run.em());
        for (GlyphRun.Placed placed : run.glyphs()) {
            if (glyphs.get(placed.glyph()) == null && !placed.glyph().outline().isEmpty()) {
                glyphs.put(placed.glyph(), new Reference());
            }
        }
    }

    @Override
    public List<Node> definitions() {
        Map<Glyph, Matrix> largest = new LinkedHashMap<>();
        for (Map.Entry<Matrix, Map<Glyph, Reference>> size : references.entrySet()) {
            double scale = size.getKey().scale();
            for (Glyph glyph : size.getValue().keySet()) {
                Matrix known = largest.get(glyph);
                if (known == null || scale > known.scale() * 1.001) {
                    largest.put(glyph, size.getKey());
                }
            }
        }
        Definitions definitions = new Definitions();
        for (Map.Entry<Glyph, Matrix> entry : largest.entrySet()) {
            referenceTo(entry.getKey(), entry.getValue())
                    .define(definePath(entry.getKey(), entry.getValue(), definitions));
        }
        for (Map.Entry<Matrix, Map<Glyph, Reference>> size : references.entrySet()) {
            for (Map.Entry<Glyph, Reference> entry : size.getValue().entrySet()) {
                if (entry.getValue().id.isEmpty()) {
                    Matrix stored = Objects.requireNonNull(largest.get(entry.getKey()));
                    entry.getValue()
                            .define(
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
        List<Use> row = new ArrayList<>();
        double y = 0;
        for (GlyphRun run : runs) {
            Map<Glyph, Reference> known = referencesFor(run.em());
            for (GlyphRun.Placed placed : run.glyphs()) {
                Reference reference = known.get(placed.glyph());
                if (reference != null) {
                    if (placed.y() != y) {
                        writeRow(row, y, out);
                        row.clear();
                        y = placed.y();
                    }
                    row.add(new Use(reference.opening, placed.x()));
                }
            }
        }
        writeRow(row, y, out);
    }

    private void writeRow(List<Use> row, double y, XmlOutput out) throws IOException {
        if (row.isEmpty()) {
            return;
        }
        boolean onAxis = compact && y == 0;
        boolean grouped = compact && !onAxis && row.size() >= ROW;
        double origin = grouped ? row.get(0).x() : 0;
        if (grouped) {
            out.ascii("<g transform='translate(").ascii(precision.of(origin)).ascii(" ");
            out.ascii(precision.of(y)).ascii(")'>");
        }
        byte[] end = (grouped || onAxis ? "'/>" : "' y='" + precision.of(y) + (compact ? "'/>" : "'/>\n"))
                .getBytes(ISO_8859_1);
        for (Use use : row) {
            out.ascii(use.opening());
            double x = use.x() - origin;
            if (!compact || x != 0) {
                out.ascii(X).number(x, precision.digits());
            }
            out.ascii(end);
        }
        out.ascii(grouped ? "</g>\n" : "");
    }

    private Map<Glyph, Reference> referencesFor(Matrix em) {
        Map<Glyph, Reference> glyphs = references.get(em);
        if (glyphs == null) {
            glyphs = new LinkedHashMap<>();
            references.put(em, glyphs);
        }
        return glyphs;
    }

    private Reference referenceTo(Glyph glyph, Matrix em) {
        return Objects.requireNonNull(referencesFor(em).get(glyph));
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
                "#" + referenceTo(glyph, stored).id,
                "transform",
                precision.transform(stored.inverse().then(wanted)));
    }
}
