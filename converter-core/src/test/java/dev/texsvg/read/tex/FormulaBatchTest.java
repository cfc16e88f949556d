package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.Converter;
import dev.texsvg.FigureReader;
import dev.texsvg.InvalidOptionException;
import dev.texsvg.options.Options;
import dev.texsvg.read.tex.BatchTrial.Result;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaBatchTest {
    @TempDir
    Path folder;

    private BatchTrial trial;

    @BeforeEach
    void startTrial() {
        trial = new BatchTrial(folder);
    }

    @ParameterizedTest
    @CsvSource({"1, --engine=pdflatex", "2, --engine=latex --font-format=woff2"})
    void eachFormulaOfARandomBatchIsAsItIsAlone(long seed, String flags) {
        RandomFormulas formulas = new RandomFormulas(seed);
        List<String> ordinary =
                IntStream.range(0, 24).mapToObj(i -> formulas.ordinary()).toList();
        List<String> texts = new ArrayList<>(ordinary);
        texts.addAll(RandomFormulas.HOSTILE);
        Collections.shuffle(texts, new Random(seed));
        List<Path> files = trial.write(texts);
        Options options = Options.defaults().withFlagLine(flags).with(RandomFormulas.PREAMBLE);

        List<Result> together = trial.convert(trial.expecting(files, options), files, options);

        assertThat(trial.batched)
                .containsAll(ordinary.stream()
                        .map(text -> files.get(texts.indexOf(text)))
                        .toList());
        assertThat(together).isEqualTo(trial.convert(trial.alone, files, options));
        int faulty = texts.indexOf("$x\n^2^3$");
        assertThat(together.get(faulty).text()).endsWith(faulty + ".tex:2: Double superscript");
        assertThat(together.get(texts.indexOf("$\\mathfrak{\\Phi}$")).text()).contains("there is no character");
    }

    @Test
    void noListedSymbolDependsOnItsNeighbours() {
        List<String> symbols = new ArrayList<>(RandomFormulas.listed("Symbols"));
        symbols.addAll(RandomFormulas.listed("Operators"));
        List<Path> files = trial.write(
                symbols.stream().map(symbol -> "$a " + symbol + " b$").toList());
        Options options = Options.defaults().with("--preamble=\\usepackage{mathtools,amssymb,stmaryrd,upgreek}");
        List<Path> backwards = new ArrayList<>(files);
        Collections.reverse(backwards);

        List<Result> forwards = trial.convert(trial.expecting(files, options), files, options);

        assertThat(trial.batched).hasSameSizeAs(files);
        assertThat(forwards).isEqualTo(trial.convert(trial.expecting(backwards, options), files, options));
    }

    @Test
    void aSourceOrOptionsThatHaveChangedSinceAreTypesetAnew() {
        List<Path> files = trial.write(List.of("$a$", "$b$", "$c$"));
        Options other = Options.defaults().with("--preamble=\\everymath{\\mathbf}");
        Converter expecting = trial.expecting(files, Options.defaults());
        Tools.write(files.get(0), "$d$");

        assertThat(trial.convert(expecting, files.get(0), Options.defaults()))
                .isEqualTo(trial.convert(trial.alone, files.get(0), Options.defaults()));
        assertThat(trial.convert(expecting, files.get(1), other))
                .isEqualTo(trial.convert(trial.alone, files.get(1), other));
        trial.convert(expecting, files.get(2), Options.defaults());
        assertThat(trial.batched).containsExactly(files.get(2));
    }

    @Test
    void contradictoryOptionsAreReportedOnlyByTheirOwnConversion() {
        List<Path> files = trial.write(List.of("$a$", "$b$"));
        Options contradictory = Options.defaults().withFlagLine("--safe --shell-escape");

        Converter expecting = trial.expecting(files, contradictory);

        assertThatThrownBy(() -> expecting.convert(files.get(0), contradictory))
                .isInstanceOf(InvalidOptionException.class);
    }

    @Test
    void aPackageOfTheProjectIsNotTakenForTheOneOfThatName() {
        Tools.write(folder.resolve("amssymb.sty"), "\\newcounter{n}\\def\\square{\\stepcounter{n}\\arabic{n}}");
        List<Path> files = trial.write(List.of("$\\square$", "$\\square$"));

        List<Result> results = trial.convert(trial.expecting(files, Options.defaults()), files, Options.defaults());

        assertThat(results.get(1).text()).isEqualTo(results.get(0).text());
        assertThat(results.get(1).ownFiles()).contains(folder.resolve("amssymb.sty"));
    }

    @Test
    void theBytesOfAPageDoNotDependOnItsNeighbours() {
        List<Path> files = trial.write(List.of("$\\mathfrak{a}$", "$\\mathbb{N}$"));
        Options options = Options.defaults().with("--engine=latex");

        try (FigureReader together = trial.expecting(files, options).open(files.get(1), options, said -> {});
                FigureReader alone = trial.alone.open(files.get(1), options, said -> {})) {
            assertThat(together.pages().bytesOf(1).orElseThrow())
                    .isEqualTo(alone.pages().bytesOf(1).orElseThrow());
        }
    }
}
