package dev.texsvg.font.metafont;

import java.util.BitSet;

/** The black pixels of a glyph. Pixel (x, y) is the unit square right of and above that point. */
final class Bitmap {
    final int left;
    final int bottom;
    final int width;
    final int height;
    private final BitSet pixels = new BitSet();

    Bitmap(int left, int bottom, int width, int height) {
        this.left = left;
        this.bottom = bottom;
        this.width = width;
        this.height = height;
    }

    /** Blackens pixels of a row, and tells whether they lie within the bitmap. */
    boolean paint(int x, int y, int count) {
        if (count > 0 && (x < left || x > left + width - count || y < bottom || y >= bottom + height)) {
            return false;
        }
        if (count > 0) {
            pixels.set(index(x, y), index(x, y) + count);
        }
        return true;
    }

    boolean isBlack(int x, int y) {
        return x >= left && x < left + width && y >= bottom && y < bottom + height && pixels.get(index(x, y));
    }

    int index(int x, int y) {
        return (y - bottom) * width + x - left;
    }
}
