package dev.texsvg.font;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.Encodings;
import dev.texsvg.system.report.Reporter;
import org.jspecify.annotations.Nullable;

/**
 * A font with a metric file. Its {@link Face} is looked up at its first character, so that an unused font needs no
 * outlines.
 */
final class MetricFont implements TexFont {
    private final String name;
    private final FontMetrics metrics;
    private final FaceResolver faces;

    /** It is read without the lock, since its entries are immutable. */
    private volatile @Nullable Appearance[] drawn = new Appearance[Encodings.SIZE];

    private @Nullable Face face;
    private @Nullable ConversionException failure;

    MetricFont(String name, FontMetrics metrics, FaceResolver faces) {
        this.name = name;
        this.metrics = metrics;
        this.faces = faces;
    }

    int checksum() {
        return metrics.checksum();
    }

    /** Called when the font map has changed. */
    synchronized void forgetFace() {
        face = null;
        failure = null;
        drawn = new Appearance[Encodings.SIZE];
    }

    @Override
    public @Nullable Metrics metrics(int code) {
        return metrics.of(code);
    }

    @Override
    public @Nullable Appearance appearance(int code, Reporter reporter) {
        Appearance known = code >= 0 && code < Encodings.SIZE ? drawn[code] : null;
        try {
            return known != null ? known : draw(code);
        } catch (ConversionException lost) {
            reporter.lost(lost);
            return null;
        }
    }

    private synchronized Appearance draw(int code) {
        Face source = face();
        Appearance appearance = source.character(code);
        if (appearance == null) {
            throw new ConversionException("cannot draw character " + code + " of font \"" + name + "\": "
                    + source.describeMissing(code) + "; use another font, or map this one anew with --fontmap");
        }
        if (code >= 0 && code < Encodings.SIZE) {
            drawn[code] = appearance;
        }
        return appearance;
    }

    private Face face() {
        if (failure != null) {
            throw failure;
        }
        if (face == null) {
            try {
                face = faces.of(name, metrics);
            } catch (ConversionException missing) {
                failure = missing;
                throw missing;
            }
        }
        return face;
    }
}
