package dev.texsvg.page;

/** How the inside of an outline is painted. */
public record Fill(Paint paint, double opacity, FillRule rule) {
    public static Fill of(Paint paint) {
        return new Fill(paint, 1, FillRule.NON_ZERO);
    }
}
