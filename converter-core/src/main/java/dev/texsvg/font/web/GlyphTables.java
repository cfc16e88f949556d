package dev.texsvg.font.web;

import dev.texsvg.font.glyph.FontOutput;
import java.util.List;
import java.util.Map;

/** The tables {@code glyf}, {@code loca} and {@code hmtx} as plain TrueType has them. */
final class GlyphTables {
    private static final int ON_CURVE = 1;
    private static final int SHORT = 2;
    private static final int SAME_OR_POSITIVE = 16;

    private GlyphTables() {}

    static void add(List<WebGlyph> glyphs, Map<String, byte[]> tables) {
        FontOutput shapes = new FontOutput();
        FontOutput locations = new FontOutput().int32(0);
        FontOutput metrics = new FontOutput();
        for (WebGlyph glyph : glyphs) {
            if (!glyph.contours.ends.isEmpty()) {
                write(glyph.contours, shapes);
            }
            locations.int32(shapes.size());
            metrics.int16(glyph.advance(), glyph.contours.minX);
        }
        tables.put("glyf", shapes.toArray());
        tables.put("loca", locations.toArray());
        tables.put("hmtx", metrics.toArray());
    }

    private static void write(QuadraticContours contours, FontOutput out) {
        out.int16(contours.ends.size(), contours.minX, contours.minY, contours.maxX, contours.maxY);
        for (int end : contours.ends) {
            out.int16(end - 1);
        }
        out.int16(0);
        FontOutput xs = new FontOutput();
        FontOutput ys = new FontOutput();
        int x = 0;
        int y = 0;
        for (QuadraticContours.Point point : contours.points) {
            out.int8((point.onCurve() ? ON_CURVE : 0) | step(point.x() - x, xs) | step(point.y() - y, ys) << 1);
            x = point.x();
            y = point.y();
        }
        out.bytes(xs.toArray()).bytes(ys.toArray()).align();
    }

    /** Writes a step along one axis, and returns its flags as they are for x. */
    private static int step(int distance, FontOutput out) {
        if (distance == 0) {
            return SAME_OR_POSITIVE;
        }
        if (Math.abs(distance) > 0xFF) {
            out.int16(distance);
            return 0;
        }
        out.int8(Math.abs(distance));
        return distance > 0 ? SHORT | SAME_OR_POSITIVE : SHORT;
    }
}
