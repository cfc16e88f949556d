package dev.texsvg.font;

import dev.texsvg.ConversionException;
import dev.texsvg.options.Options;
import dev.texsvg.report.Reporter;
import dev.texsvg.texmf.FileSearch;

/** The fonts of one conversion, with the font map as its options and specials have left it. */
public final class FontLibrary {
    public FontLibrary(FontCache cache, FileSearch files, Options options, Reporter reporter) {}

    /**
     * The font of a DVI {@code fnt_def}; a checksum of 0 matches any.
     *
     * @throws ConversionException if its metrics cannot be found or read
     */
    public TexFont texFont(String name, int checksum) {
        String problem = "no metrics for font \"" + name + "\"";
        throw new ConversionException(problem);
    }

    /**
     * The font of an XDV {@code define_native_font}, by its file or, in old files, its PostScript name.
     *
     * @throws ConversionException if it cannot be found or read
     */
    public NativeFont nativeFont(String name, int indexInCollection) {
        String problem = "cannot find font \"" + name + "\"";
        throw new ConversionException(problem);
    }

    /** Applies the text of a {@code pdf:mapline} special, with its leading +, = or -. */
    public void applyMapLine(String line) {}

    /** Applies the text of a {@code pdf:mapfile} special, with its leading +, = or -. */
    public void applyMapFile(String name) {}
}
