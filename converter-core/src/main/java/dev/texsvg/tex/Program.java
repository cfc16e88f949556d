package dev.texsvg.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.flags.OptionValues;
import dev.texsvg.io.Environment;
import dev.texsvg.options.TexOptions;
import dev.texsvg.options.TexOptions.Engine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What differs between the engines. */
record Program(Engine engine) {

    /** The engine that the source's comment names, or else the option, or else the one that suits the source. */
    static Program choose(TexSource source, TexOptions options) {
        Engine asked = source.engine().or(options::engine).orElse(source.isPlain() ? Engine.ETEX : Engine.LATEX);
        if (!source.needsSvgDriver()) {
            return new Program(asked);
        }
        return new Program(
                switch (asked) {
                    case PDFLATEX -> Engine.LATEX;
                    case LUALATEX -> Engine.DVILUALATEX;
                    default -> asked;
                });
    }

    String name() {
        return OptionValues.print(engine);
    }

    boolean isLatex() {
        return name().endsWith("latex");
    }

    boolean isJapanese() {
        return name().matches("u?p(la)?tex");
    }

    boolean writesPdf() {
        return name().startsWith("pdf") || name().startsWith("lua");
    }

    /** A format can hold neither Lua's state, nor XeTeX's fonts, nor what was already written to a PDF. */
    boolean canDumpPreamble() {
        return engine == Engine.LATEX || engine == Engine.PLATEX || engine == Engine.UPLATEX;
    }

    String outputSuffix() {
        return writesPdf() ? ".pdf" : isXetex() ? ".xdv" : ".dvi";
    }

    /** The program with the flags that every run has. */
    List<String> command(Environment environment) {
        Path program = environment
                .findProgram(name())
                .orElseThrow(() -> new ConversionException("the TeX engine \"" + name()
                        + "\" is not on the PATH; install TeX Live or MiKTeX, or choose another with --engine"));
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "-no-shell-escape",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-file-line-error",
                "-recorder"));
        if (isXetex()) {
            command.add("-no-pdf");
        } else if (name().contains("lua")) {
            command.add("-nosocket");
        } else if (isJapanese()) {
            command.add("-kanji=utf8");
        }
        return command;
    }

    private boolean isXetex() {
        return name().startsWith("xe");
    }
}
