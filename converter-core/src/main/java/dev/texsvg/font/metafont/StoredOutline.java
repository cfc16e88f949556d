package dev.texsvg.font.metafont;

import dev.texsvg.font.glyph.FontBytes;
import dev.texsvg.font.glyph.FontOutput;
import dev.texsvg.page.Outline;

/** An outline as bytes: for each segment its letter, as in SVG, and its coordinates. */
final class StoredOutline implements Outline.Sink {
    private final FontOutput out = new FontOutput();

    private StoredOutline() {}

    static byte[] write(Outline outline) {
        StoredOutline stored = new StoredOutline();
        outline.replay(stored);
        return stored.out.toArray();
    }

    static Outline read(FontBytes in) {
        Outline.Builder outline = new Outline.Builder();
        while (in.remaining() > 0) {
            switch (in.unsigned(1)) {
                case 'M' -> outline.moveTo(next(in), next(in));
                case 'L' -> outline.lineTo(next(in), next(in));
                case 'Q' -> outline.quadTo(next(in), next(in), next(in), next(in));
                case 'C' -> outline.curveTo(next(in), next(in), next(in), next(in), next(in), next(in));
                default -> outline.close();
            }
        }
        return outline.build();
    }

    @Override
    public void moveTo(double x, double y) {
        segment('M', x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        segment('L', x, y);
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
        segment('Q', x1, y1, x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        segment('C', x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
        segment('Z');
    }

    private void segment(char letter, double... coordinates) {
        out.int8(letter);
        for (double coordinate : coordinates) {
            out.int32(Float.floatToIntBits((float) coordinate));
        }
    }

    private static double next(FontBytes in) {
        return Float.intBitsToFloat(in.int32());
    }
}
