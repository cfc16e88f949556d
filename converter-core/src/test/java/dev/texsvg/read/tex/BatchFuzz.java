package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.texsvg.options.Options;
import dev.texsvg.options.TexOptions.Engine;
import dev.texsvg.read.Job;
import dev.texsvg.system.process.ChildProcess;
import dev.texsvg.testing.Fuzzing;
import dev.texsvg.testing.Jobs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class BatchFuzz {
    private static final Map<Boolean, Vocabulary> VOCABULARIES =
            Map.of(true, BatchKind.FORMULAS.vocabulary(), false, BatchKind.PICTURES.vocabulary());
    private static final Pattern HARMFUL = Pattern.compile("\\\\(?:gdef|global|catcode|input)(?![a-zA-Z])");

    static Stream<byte[]> admission() {
        return Fuzzing.seeds(
                "% a\n\n\\usepackage[a]{bm, amsthm}\\newcommand{\\R}[1]{\\mathbb #1}\n$\\R x^2$ % \\gdef",
                "\\begin{align} \\frac{a}{b} \\\\gdef \\% \\end{align}",
                "\\documentclass[tikz,border={1,2}]{standalone}\\usetikzlibrary{calc}\\def\\r{1}\n"
                        + "\\begin{document}\\tikz \\foreach \\x in {1} \\draw \\gdef; \\end{document} {",
                "x_1 \\global \\catcode \\input \\end{document}");
    }

    /** What joins a batch has no harmful command that TeX is not asked about, and is cut into pieces without loss. */
    @MethodSource
    @FuzzTest
    void admission(byte[] text) {
        Path file = Fuzzing.file("a.tex", text);
        Fuzzing.attempt(() -> {
            TexSource source = TexSource.read(file);
            Route route = new Route(TexProgram.of(Engine.PDFLATEX), Fragment.failsAsText(source), false);
            TexInputText input =
                    TexInputText.of(source, route, Options.defaults().tex());
            if (input.preamble().isEmpty()) {
                return;
            }
            assertThat(input.insideDocument().chars().filter(c -> c == '\n'))
                    .hasSameSizeAs(input.whole().chars().filter(c -> c == '\n').toArray());
            String preamble = input.preambleCode("");
            String code = TexSource.withoutComments(input.content().orElse("{"));
            VOCABULARIES
                    .get(input.croppedToInk())
                    .after(preamble)
                    .filter(words -> !HARMFUL.matcher(preamble).find())
                    .flatMap(words -> words.variablesOf(code))
                    .ifPresent(variables -> {
                        assertThat(HARMFUL.matcher(code.replace("\\\\", " ")).results())
                                .allMatch(harmful -> variables.contains(harmful.group()));
                        assertThat(code.replace("\\\\", " ")).doesNotContain("\\end{document}");
                        assertThat(TexSource.braceDepth(code, code.length())).isZero();
                    });
        });
    }

    static Stream<byte[]> logs() {
        return Fuzzing.seeds(
                "x\ntexsvg:next 1\ntexsvg:pages 1\ntexsvg:changed 41\nMissing character: There is no a in font b!\ntexsvg:next 2\n./a.tex:2: Bad.\nl.2 \\x",
                "! LaTeX Error: File `a.sty' not found.\n(a)  more\ntexsvg:special ps: a\ntexsvg:engine-test \\ifluatex");
    }

    /** The choice of a route, and the blame within a batch, from any log. */
    @MethodSource
    @FuzzTest
    void logs(byte[] text) {
        Path file = Fuzzing.file("a.log", text);
        TexSource source = TexSource.read(Fuzzing.file("a.tex", "x".getBytes(UTF_8)));
        Job job = Jobs.of(Fuzzing.folder().resolve("a.tex"), new ArrayList<>());
        TexProgram program = TexProgram.of(Engine.PDFLATEX);
        Fuzzing.attempt(() -> {
            try (Workspace workspace = new Workspace(job, program, source)) {
                TexLog log = TexLog.read(file, false);
                TexRun run = new TexRun(new ChildProcess.Result(1, "", ""), log, new RecordedFiles(Set.of(), Set.of()));
                Optional<TexError> error = TexError.firstIn(log, workspace);
                RouteChoice choice = RouteChoice.of(job, source);
                choice.learn(RunEvidence.of(run, error, program, source, workspace));
                assertThat(choice.explanation())
                        .startsWith(choice.route().program().name());
                error.ifPresent(
                        found -> assertThat(new TexErrorMessage(workspace, "a.tex").of(found, choice.unmetNeed()))
                                .hasMessageContaining("a.tex"));
                assertThat(log.figures())
                        .allMatch(figure -> figure.pageCount().orElse(0) >= 0
                                && figure.figures().isEmpty());
            }
        });
    }
}
