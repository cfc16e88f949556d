package dev.texsvg.page;

import java.util.function.Supplier;

/** One shape of a font. Equal only to itself: a font makes each glyph once, and the writer stores it once. */
public final class Glyph {
    private final Outline outline;
    private final double advance;
    private final Supplier<String> text;
    private final Box bounds;

    /**
     * Makes a glyph.
     *
     * @param outline in ems, with y up and the origin on the baseline, for the non-zero rule
     * @param advance in ems
     * @param text what a reader searches for to find it, such as "ffi"; empty if unknown
     */
    public Glyph(Outline outline, double advance, String text) {
        this(outline, advance, () -> text);
    }

    /** Makes a glyph whose text is looked up only when it is asked for, which glyphs drawn as paths never are. */
    public Glyph(Outline outline, double advance, Supplier<String> text) {
        this.outline = outline;
        this.advance = advance;
        this.text = text;
        this.bounds = outline.bounds();
    }

    public Outline outline() {
        return outline;
    }

    public double advance() {
        return advance;
    }

    public String text() {
        return text.get();
    }

    public Box bounds() {
        return bounds;
    }
}
