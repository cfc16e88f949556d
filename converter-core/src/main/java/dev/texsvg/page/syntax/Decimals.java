package dev.texsvg.page.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Writes numbers as SVG takes them: no exponent, no needless zero, whatever the locale. */
public final class Decimals {
    public static final int MAX_DIGITS = 12;

    /** The most characters of a number: a sign, the digits of a long, and a point. */
    public static final int MAX_LENGTH = 21;

    private static final long[] POWERS = new long[19];

    /** Leaves room for differences. Renderers give up far below it. */
    private static final double LARGEST = 1e18;

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    private Decimals() {}

    /** With at most that many digits after the point. */
    public static String of(double value, int digits) {
        return ofScaled(scaled(value, digits), digits);
    }

    /** For a number that is given in units of the last digit. */
    public static String ofScaled(long scaled, int digits) {
        byte[] text = new byte[MAX_LENGTH];
        return new String(text, 0, put(text, 0, scaled, digits), ISO_8859_1);
    }

    /** With spaces between them. */
    public static String list(int digits, double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            text.append(text.length() == 0 ? "" : " ").append(of(value, digits));
        }
        return text.toString();
    }

    /** The number in units of the last digit. */
    public static long scaled(double value, int digits) {
        double units = value * POWERS[digits];
        return Math.round(units > LARGEST ? LARGEST : units < -LARGEST ? -LARGEST : units);
    }

    /** Writes a number that is given in units of the last digit, and returns where it ends. */
    public static int put(byte[] text, int start, long scaled, int digits) {
        long rest = Math.abs(scaled);
        int decimals = digits;
        while (decimals > 0 && 10 * tenthOf(rest) == rest) {
            rest = tenthOf(rest);
            decimals--;
        }
        int first = start;
        if (scaled < 0) {
            text[first++] = '-';
        }
        int count = Math.max(1, decimals);
        while (count < POWERS.length && rest >= POWERS[count]) {
            count++;
        }
        int end = first + count + (decimals > 0 ? 1 : 0);
        int point = decimals > 0 ? end - decimals - 1 : -1;
        for (int at = end - 1; at >= first; at--) {
            if (at == point) {
                text[at] = '.';
            } else {
                long tenth = tenthOf(rest);
                text[at] = (byte) ('0' + rest - 10 * tenth);
                rest = tenth;
            }
        }
        return end;
    }

    public static boolean hasFraction(long scaled, int digits) {
        return scaled % POWERS[digits] != 0;
    }

    /** Whether {@link #put} starts with the point. */
    public static boolean startsWithPoint(long scaled, int digits) {
        return scaled > 0 && scaled < POWERS[digits];
    }

    /** The digits after the point that show a number of that size with so many significant ones. */
    public static int digitsFor(double size, int significant) {
        int before = size > 0 ? (int) Math.min(100, Math.floor(Math.log10(size))) + 1 : 1;
        return Math.max(0, Math.min(MAX_DIGITS, significant - before));
    }

    /** Multiplies by 2^35 / 10 where that is exact, since Java's quick compiler calls a slow routine to divide a long. */
    private static long tenthOf(long natural) {
        return natural <= Integer.MAX_VALUE ? (natural * 0xCCCCCCCDL) >>> 35 : natural / 10;
    }
}
