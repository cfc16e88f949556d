package dev.texsvg;

import dev.texsvg.io.FileContent;
import dev.texsvg.options.Options;
import java.nio.file.Path;
import java.util.Map;

/**
 * Turns TeX, DVI, XDV, PostScript and PDF into SVG. One converter serves many threads, and keeps the fonts that it has
 * read, so make one and use it for all files.
 *
 * <pre>{@code
 * Conversion result = Converter.create().convert(Path.of("flow.tex"), Options.defaults().with("--zoom=2"));
 * result.figures().get(0).writeTo(Path.of("flow.svg"));
 * }</pre>
 */
public final class Converter {
    private Converter() {}

    /** {@return a converter for this process's environment and working folder} */
    public static Converter create() {
        return create(System.getenv());
    }

    /**
     * Makes a converter that sees other environment variables.
     *
     * @param environment {@code PATH}, {@code TEXINPUTS}, {@code XDG_CACHE_HOME} and the like
     * @return the converter
     */
    public static Converter create(Map<String, String> environment) {
        return new Converter();
    }

    /**
     * Changes the working folder. Relative paths start there, messages name files from there, and inputs may read
     * all that lies in it.
     *
     * @param folder the project's folder
     * @return a converter that shares this one's caches
     */
    public Converter in(Path folder) {
        return this;
    }

    /**
     * Converts a file. The figure's own flags, from a {@code % texsvg:} comment or {@code NAME.options}, win over the
     * options given here.
     *
     * @param input a source of any supported kind, or a folder of frames
     * @param options how to convert it
     * @return its figures
     * @throws ConversionException if it cannot be converted
     */
    public Conversion convert(Path input, Options options) {
        FileContent.read(input);
        throw new ConversionException(input + " is of no kind that can be converted");
    }

    /** {@return this library's version} */
    public static String version() {
        return "";
    }
}
