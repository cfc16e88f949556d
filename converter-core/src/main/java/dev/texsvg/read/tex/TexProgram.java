package dev.texsvg.read.tex;

import dev.texsvg.options.TexOptions.Engine;
import dev.texsvg.system.io.Environment;

/**
 * A program that typesets, and the kind of file that it is to make.
 *
 * @param writesPdf for XeTeX, whether its XDV file is passed on to {@link Xdvipdfmx}
 */
record TexProgram(Family family, boolean isLatex, boolean writesPdf) {

    /** The engines, apart from the format that they load and the file that they write. */
    enum Family {
        KNUTH,
        PDFTEX,
        XETEX,
        LUATEX,
        PTEX,
        UPTEX;

        boolean canWritePdf() {
            return this == PDFTEX || readsUnicodeFonts();
        }

        boolean readsUnicodeFonts() {
            return this == XETEX || this == LUATEX;
        }

        boolean isJapanese() {
            return this == PTEX || this == UPTEX;
        }
    }

    static TexProgram of(Engine engine) {
        return switch (engine) {
            case LATEX -> new TexProgram(Family.PDFTEX, true, false);
            case PDFLATEX -> new TexProgram(Family.PDFTEX, true, true);
            case ETEX -> new TexProgram(Family.PDFTEX, false, false);
            case PDFTEX -> new TexProgram(Family.PDFTEX, false, true);
            case DVILUALATEX -> new TexProgram(Family.LUATEX, true, false);
            case LUALATEX -> new TexProgram(Family.LUATEX, true, true);
            case DVILUATEX -> new TexProgram(Family.LUATEX, false, false);
            case LUATEX -> new TexProgram(Family.LUATEX, false, true);
            case XELATEX -> new TexProgram(Family.XETEX, true, true);
            case XETEX -> new TexProgram(Family.XETEX, false, true);
            case PLATEX -> new TexProgram(Family.PTEX, true, false);
            case PTEX -> new TexProgram(Family.PTEX, false, false);
            case UPLATEX -> new TexProgram(Family.UPTEX, true, false);
            case UPTEX -> new TexProgram(Family.UPTEX, false, false);
            case TEX -> new TexProgram(Family.KNUTH, false, false);
            case MATHJAX -> throw new IllegalArgumentException("MathJax is no TeX program");
        };
    }

    /** The same engine writing PDF, if it can, or else DVI. */
    TexProgram writingPdf(boolean pdf) {
        return new TexProgram(family, isLatex, pdf && family.canWritePdf());
    }

    String name() {
        return switch (family) {
            case KNUTH -> "tex";
            case PDFTEX -> writesPdf ? either("pdflatex", "pdftex") : either("latex", "etex");
            case LUATEX -> writesPdf ? either("lualatex", "luatex") : either("dvilualatex", "dviluatex");
            case XETEX -> either("xelatex", "xetex");
            case PTEX -> either("platex", "ptex");
            case UPTEX -> either("uplatex", "uptex");
        };
    }

    boolean isInstalled(Environment environment) {
        return environment.findProgram(name()).isPresent()
                && !(needsXdvipdfmx() && environment.findProgram(Xdvipdfmx.NAME).isEmpty());
    }

    boolean needsXdvipdfmx() {
        return writesPdf && family == Family.XETEX;
    }

    /** Whether the engine itself looks fonts up in a map, to embed them in a PDF file. */
    boolean readsFontMap() {
        return writesPdf && family != Family.XETEX;
    }

    /** A format can hold neither Lua's state nor XeTeX's fonts. */
    boolean canDumpPreamble() {
        return isLatex && !family.readsUnicodeFonts();
    }

    /** The suffix of the file that the engine itself writes. */
    String outputSuffix() {
        return family == Family.XETEX ? ".xdv" : writesPdf ? ".pdf" : ".dvi";
    }

    private String either(String latex, String plain) {
        return isLatex ? latex : plain;
    }
}
