package dev.texsvg.font.web;

import dev.texsvg.page.Box;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Outline;

/** A glyph on the grid of a written font, encoded once for all the fonts that hold it. */
public final class WebGlyph {
    public static final int UNITS_PER_EM = 1000;
    /** In ems. The difference of two coordinates must fit 16 bits. */
    private static final double REACH = 15;

    static final WebGlyph BLANK = new WebGlyph(Outline.EMPTY, 0);
    /** A contour without area, because the sanitiser refuses a font that has no contour at all. */
    static final WebGlyph MISSING = new WebGlyph(Outline.polygon(0, 0, 0.001, 0, 0.002, 0), 0);

    private final Outline outline;
    private final int advance;
    final QuadraticContours contours;
    /** The glyph's share of three streams of WOFF2. */
    final byte[] pointCounts;

    final byte[] flags;
    final byte[] steps;

    /** The outline and the advance are in ems, and the outline {@link #fits}. */
    public WebGlyph(Outline outline, double advance) {
        this.outline = outline;
        this.advance = (int) Math.round(Math.max(0, Math.min(REACH, advance)) * UNITS_PER_EM);
        this.contours = QuadraticContours.of(outline.transformed(Matrix.scaling(UNITS_PER_EM, UNITS_PER_EM)));
        Triplets triplets = new Triplets(contours);
        this.pointCounts = triplets.pointCounts.toArray();
        this.flags = triplets.flags.toArray();
        this.steps = triplets.steps.toArray();
    }

    /** Whether a font can hold the glyph, and its grid is fine enough. */
    public static boolean fits(Glyph glyph) {
        Box box = glyph.bounds();
        return box.isEmpty()
                || (new Box(-REACH, -REACH, REACH, REACH).contains(box)
                        && Math.max(box.width(), box.height()) > 0.02
                        && glyph.outline().segmentCount() < Short.MAX_VALUE / (QuadraticContours.MOST_PIECES + 1));
    }

    /** In ems, before rounding. */
    public Outline outline() {
        return outline;
    }

    /** In units of the grid. */
    public int advance() {
        return advance;
    }
}
