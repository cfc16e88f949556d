package dev.texsvg.options;

/** The format in which fonts are embedded, so that text stays text. */
public enum FontFormat {
    /** SVG fonts, which few browsers draw. */
    SVG,
    /** TrueType. */
    TTF,
    /** TrueType compressed with zlib. */
    WOFF,
    /** TrueType compressed with Brotli: the smallest. */
    WOFF2
}
