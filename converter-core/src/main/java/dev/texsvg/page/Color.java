package dev.texsvg.page;

import org.jspecify.annotations.Nullable;

/** An sRGB colour as {@code 0xRRGGBB}. */
public record Color(int rgb) implements Paint {
    public static final Color BLACK = new Color(0);
    public static final Color WHITE = new Color(0xFFFFFF);

    /** Stands for the text colour of the web page that shows the figure. It lies outside 24 bits, so it is no real colour. */
    public static final Color CURRENT = new Color(1 << 24);

    /** Components run from 0 to 1, and are clamped. */
    public static Color ofRgb(double red, double green, double blue) {
        return new Color(level(red) << 16 | level(green) << 8 | level(blue));
    }

    public static Color ofGray(double level) {
        return ofRgb(level, level, level);
    }

    public static Color ofHsb(double hue, double saturation, double brightness) {
        return ofRgb(
                hsbChannel(5, hue, saturation, brightness),
                hsbChannel(3, hue, saturation, brightness),
                hsbChannel(1, hue, saturation, brightness));
    }

    public double red() {
        return (rgb >> 16 & 0xFF) / 255.0;
    }

    public double green() {
        return (rgb >> 8 & 0xFF) / 255.0;
    }

    public double blue() {
        return (rgb & 0xFF) / 255.0;
    }

    /** {@code #rgb} where that is exact, else {@code #rrggbb}. */
    public String hex() {
        String digits = Integer.toHexString(rgb | 1 << 24);
        return (rgb >> 4 & 0x0F0F0F) == (rgb & 0x0F0F0F)
                ? "#" + digits.charAt(1) + digits.charAt(3) + digits.charAt(5)
                : "#" + digits.substring(1);
    }

    /** The value of an SVG property. */
    public String css() {
        return equals(CURRENT) ? "currentColor" : hex();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color that && rgb == that.rgb;
    }

    @Override
    public int hashCode() {
        return rgb;
    }

    private static double hsbChannel(int phase, double hue, double saturation, double brightness) {
        double sector = (phase + 6 * (hue - Math.floor(hue))) % 6;
        return brightness * (1 - saturation * Math.max(0, Math.min(1, Math.min(sector, 4 - sector))));
    }

    private static int level(double component) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, component)));
    }
}
