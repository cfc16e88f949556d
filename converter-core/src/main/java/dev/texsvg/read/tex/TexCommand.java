package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.read.tex.TexProgram.Family;
import dev.texsvg.system.io.Environment;
import dev.texsvg.texmf.Distribution;
import java.nio.file.Path;
import java.util.List;

/** How an engine is started: Web2C takes some settings from variables, and MiKTeX takes flags for them. */
record TexCommand(TexProgram program, Path executable, Distribution distribution) {

    /** Long enough that no line of the log is broken, and that an error shows what precedes it. */
    static final int LINE_LENGTH = 100_000;

    static final int ERROR_LINE = 254;
    static final int HALF_ERROR_LINE = 238;

    static TexCommand of(TexProgram program, Environment environment) {
        Path executable = environment
                .findProgram(program.name())
                .orElseThrow(() -> new ConversionException("the TeX engine \"" + program.name()
                        + "\" is not on the PATH; install TeX Live or MiKTeX, name its folder with --tex-dir,"
                        + " or choose another engine with --engine"));
        return new TexCommand(program, executable, Distribution.of(executable, environment));
    }

    /** The program with its flags, for a run that writes to the folder. */
    List<String> words(String folder, String jobName, boolean shellEscape) {
        List<String> words = distribution.command(executable);
        words.addAll(List.of(
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-recorder",
                "-output-directory=" + folder,
                distribution.jobNameFlag(jobName)));
        if (distribution == Distribution.MIKTEX) {
            words.addAll(List.of(
                    shellEscape ? "-enable-write18" : "-disable-write18",
                    "-c-style-errors",
                    "-include-directory=" + folder));
        } else {
            words.addAll(List.of(shellEscape ? "-shell-escape" : "-no-shell-escape", "-file-line-error"));
        }
        if (distribution == Distribution.MIKTEX && !breaksLogLines()) {
            words.addAll(List.of(
                    "-max-print-line=" + LINE_LENGTH,
                    "-error-line=" + ERROR_LINE,
                    "-half-error-line=" + HALF_ERROR_LINE));
        }
        switch (program.family()) {
            case XETEX -> words.add("-no-pdf");
            case LUATEX -> words.add("-nosocket");
            case PTEX, UPTEX -> words.add("-kanji=utf8");
            case KNUTH, PDFTEX -> {}
        }
        return words;
    }

    /** MiKTeX's LuaTeX has no flag for the length of a line. */
    boolean breaksLogLines() {
        return distribution == Distribution.MIKTEX && program.family() == Family.LUATEX;
    }

    /** MiKTeX has other flags and places for formats, and a figure is the same without one. */
    boolean canUseOwnFormats() {
        return distribution == Distribution.WEB2C && program.canDumpPreamble();
    }

    /** MiKTeX may keep its prompt to itself when it writes to a pipe. */
    boolean canWait() {
        return distribution == Distribution.WEB2C;
    }
}
