package dev.texsvg.page;

/** A 64-bit hash of content that is the same in every run. It tells drawings apart; it does not resist an attacker. */
public final class Fingerprint implements Outline.Sink {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final int ID_LENGTH = 6;

    /** Coordinates that agree to this fraction of a unit count as equal. */
    private static final double GRAIN = 1e5;

    private long state;

    public Fingerprint() {
        this(0x243F6A8885A308D3L);
    }

    /** Goes on from an earlier {@link #value()}. */
    public Fingerprint(long value) {
        state = value;
    }

    public Fingerprint add(long value) {
        state = (state ^ value) * 0x9E3779B97F4A7C15L;
        state ^= state >>> 29;
        return this;
    }

    public Fingerprint add(String text) {
        for (int i = 0; i < text.length(); i++) {
            add(text.charAt(i));
        }
        return add(~text.length());
    }

    public Fingerprint add(byte[] bytes) {
        for (byte value : bytes) {
            add(value);
        }
        return add(~bytes.length);
    }

    public Fingerprint add(Matrix m) {
        return point(m.a(), m.b()).point(m.c(), m.d()).point(m.e(), m.f());
    }

    public Fingerprint point(double x, double y) {
        return add(Math.round(x * GRAIN)).add(Math.round(y * GRAIN));
    }

    public long value() {
        return state;
    }

    /** Six characters of the value that make an XML id and a CSS name. */
    public String id() {
        long rest = state >>> 1;
        char[] id = new char[ID_LENGTH];
        for (int i = 0; i < id.length; i++) {
            int radix = i == 0 ? LETTERS.indexOf('0') : LETTERS.length();
            id[i] = LETTERS.charAt((int) (rest % radix));
            rest /= radix;
        }
        return new String(id);
    }

    @Override
    public void moveTo(double x, double y) {
        add('M').point(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        add('L').point(x, y);
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
        add('Q').point(x1, y1).point(x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        add('C').point(x1, y1).point(x2, y2).point(x, y);
    }

    @Override
    public void close() {
        add('Z');
    }
}
