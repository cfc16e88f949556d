package dev.texsvg.font.web;

import dev.texsvg.font.glyph.FontOutput;

/** The points of a glyph in the encoding of WOFF2, sections 5.1 and 5.2. */
final class Triplets {
    private static final int OFF_CURVE = 0x80;
    private static final int WORD_CODE = 253;

    final FontOutput pointCounts = new FontOutput();
    final FontOutput flags = new FontOutput();
    final FontOutput steps = new FontOutput();

    Triplets(QuadraticContours contours) {
        int start = 0;
        for (int end : contours.ends) {
            if (end - start < WORD_CODE) {
                pointCounts.int8(end - start);
            } else {
                pointCounts.int8(WORD_CODE).int16(end - start);
            }
            start = end;
        }
        int x = 0;
        int y = 0;
        for (QuadraticContours.Point point : contours.points) {
            flags.int8(step(point.x() - x, point.y() - y) + (point.onCurve() ? 0 : OFF_CURVE));
            x = point.x();
            y = point.y();
        }
        if (start > 0) {
            // The length of the instructions.
            steps.int8(0);
        }
    }

    /** Writes the step in the shortest form, and returns that form's number. */
    private int step(int dx, int dy) {
        int x = Math.abs(dx);
        int y = Math.abs(dy);
        int signs = (dx < 0 ? 0 : 1) + (dy < 0 ? 0 : 2);
        if (x == 0 && y < 1280) {
            steps.int8(y);
            return 2 * (y >> 8) + (signs >> 1);
        }
        if (y == 0 && x < 1280) {
            steps.int8(x);
            return 10 + 2 * (x >> 8) + (signs & 1);
        }
        if (x <= 64 && y <= 64) {
            steps.int8((x - 1) << 4 | ((y - 1) & 0xF));
            return 20 + 16 * ((x - 1) >> 4) + 4 * ((y - 1) >> 4) + signs;
        }
        if (x <= 768 && y <= 768) {
            steps.int8(x - 1).int8(y - 1);
            return 84 + 12 * ((x - 1) >> 8) + 4 * ((y - 1) >> 8) + signs;
        }
        if (x < 4096 && y < 4096) {
            steps.int8(x >> 4).int8(x << 4 | y >> 8).int8(y);
            return 120 + signs;
        }
        steps.int16(x, y);
        return 124 + signs;
    }
}
