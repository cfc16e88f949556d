package dev.texsvg.font.opentype;

import dev.texsvg.page.Matrix;
import dev.texsvg.page.Outline;
import org.apache.fontbox.ttf.GlyfDescript;
import org.apache.fontbox.ttf.GlyphDescription;

/** Joins the points of a TrueType glyph. FontBox's own paths round the implied points to whole units. */
final class TrueTypeContours {
    private TrueTypeContours() {}

    static Outline of(GlyphDescription glyph, double unit) {
        Outline.Builder outline = new Outline.Builder();
        int first = 0;
        for (int contour = 0; contour < glyph.getContourCount(); contour++) {
            int count = glyph.getEndPtOfContours(contour) + 1 - first;
            if (count > 1) {
                add(glyph, first, count, outline);
            }
            first += count;
        }
        return outline.build().transformed(Matrix.scaling(unit, unit));
    }

    private static void add(GlyphDescription glyph, int first, int count, Outline.Builder outline) {
        for (int i = -1; i < count; i++) {
            int point = first + (i + count) % count;
            int next = first + (i + 1) % count;
            double x = glyph.getXCoordinate(point);
            double y = glyph.getYCoordinate(point);
            double share = isOnCurve(glyph, point) ? 0 : isOnCurve(glyph, next) ? 1 : 0.5;
            double endX = x + share * (glyph.getXCoordinate(next) - x);
            double endY = y + share * (glyph.getYCoordinate(next) - y);
            if (i < 0) {
                outline.moveTo(endX, endY);
            } else if (share > 0) {
                outline.quadTo(x, y, endX, endY);
            } else if (isOnCurve(glyph, first + (i + count - 1) % count)) {
                outline.lineTo(x, y);
            }
        }
        outline.close();
    }

    private static boolean isOnCurve(GlyphDescription glyph, int point) {
        return (glyph.getFlags(point) & GlyfDescript.ON_CURVE) != 0;
    }
}
