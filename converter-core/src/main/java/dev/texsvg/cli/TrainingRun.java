package dev.texsvg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Converts small samples in the working folder, so that the JVM loads the classes that real runs need. */
public final class TrainingRun {
    /** The sources name their engine, so that a machine without TeX fails at once and does not start MathJax. */
    private static final List<String> COMMAND_LINES = List.of(
            "sample.dvi -n",
            "sample.dvi -p1- -e -O",
            "sample.dvi -fwoff2",
            "sample.eps",
            "sample.pdf -p1-",
            "sample.tex --engine=pdflatex",
            "sample.tex other.tex --engine=pdflatex",
            "sample.tex other.tex --engine=latex");

    private TrainingRun() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of("sample.eps"), TrainingFiles.POSTSCRIPT);
        Files.write(Path.of("sample.dvi"), TrainingFiles.dvi());
        Files.write(Path.of("sample.pdf"), TrainingFiles.pdf());
        Files.writeString(Path.of("sample.tex"), "$\\frac{x}{2}$");
        Files.writeString(Path.of("other.tex"), "$x$");
        // The first run is as dvisvgm, whose defaults need classes of their own.
        System.setProperty("texsvg.name", "dvisvgm");
        for (String line : COMMAND_LINES) {
            Main.run(List.of((line + " -o%f-%p --lenient --no-mktexmf").split(" ")));
            System.clearProperty("texsvg.name");
        }
    }
}
