package dev.texsvg.font.web;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.texsvg.ConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Compresses with the native Brotli library, which is loaded at the first call. */
final class Brotli {
    /** Outlines have few repeats: the highest quality takes many times as long for a few percent. */
    private static final int QUALITY = 5;

    private static final int WINDOW_BITS = 16;

    private Brotli() {}

    static byte[] compress(byte[] data) {
        if (!Brotli4jLoader.isAvailable()) {
            throw new ConversionException(
                    "",
                    "WOFF2 needs the Brotli library, which does not load on this system;"
                            + " use --font-format=woff, or let Java's temporary folder hold programs",
                    Brotli4jLoader.getUnavailabilityCause());
        }
        try {
            return Encoder.compress(
                    data,
                    new Encoder.Parameters()
                            .setQuality(QUALITY)
                            .setWindow(WINDOW_BITS)
                            .setMode(Encoder.Mode.FONT));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
