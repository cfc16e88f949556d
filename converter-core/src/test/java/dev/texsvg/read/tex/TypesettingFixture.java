package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.texsvg.Diagnostic;
import dev.texsvg.read.Job;
import dev.texsvg.system.io.FileContent;
import dev.texsvg.testing.Jobs;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Typesets with the real TeX, and shows the output as text. */
abstract class TypesettingFixture {

    record Output(String text, String suffix, List<String> flags, Set<Path> filesRead) {}

    final List<Diagnostic> diagnostics = new ArrayList<>();
    final Typesetter typesetter = new Typesetter();

    @TempDir
    Path folder;

    @BeforeEach
    void requireTex() {
        Tools.require("latex");
    }

    static String standalone(String preamble, String body) {
        return "\\documentclass{standalone}\n" + preamble + "\n\\begin{document}\n" + body + "\n\\end{document}\n";
    }

    Output typeset(String source, String... flags) {
        return typeset(Tools.write(folder.resolve("figure.tex"), source), flags);
    }

    /** The specials and the names of the fonts can be read in a DVI file. A flag or a comment may name another engine. */
    Output throughDvi(String source, String... flags) {
        return throughDvi(Tools.write(folder.resolve("figure.tex"), source), flags);
    }

    Output throughDvi(Path source, String... flags) {
        return typeset(
                source,
                Stream.concat(Stream.of("--engine=latex"), Stream.of(flags)).toArray(String[]::new));
    }

    /** How often a preamble was loaded from a format. */
    long formatUses() {
        return diagnostics.stream()
                .filter(said -> said.text().contains("from a format"))
                .count();
    }

    Output typeset(Path source, String... flags) {
        Job job = Jobs.of(source, diagnostics, flags);
        try (TexOutput typeset = typesetter.typeset(job, TexSource.read(source))) {
            String name = typeset.file().toString();
            return new Output(
                    new String(FileContent.read(typeset.file()), ISO_8859_1).replaceFirst("TeX output [\\d.:]+", ""),
                    name.substring(name.lastIndexOf('.') + 1),
                    typeset.options().flags().stream()
                            .filter(flag -> !flag.startsWith("--engine"))
                            .toList(),
                    job.files().filesRead());
        }
    }
}
