package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.Conversion;
import dev.texsvg.ConversionException;
import dev.texsvg.ConversionRequest;
import dev.texsvg.Converter;
import dev.texsvg.Diagnostic;
import dev.texsvg.FigureReader;
import dev.texsvg.options.Options;
import dev.texsvg.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaBatchTest {
    /** All that a user gets of a source: the SVG or the error, the warnings, and the project's files that it read. */
    private record Result(String text, List<Diagnostic> warnings, Set<Path> ownFiles) {}

    private final Converter converter = Converter.create();
    private final List<Path> batched = Collections.synchronizedList(new ArrayList<>());

    @TempDir
    Path folder;

    @BeforeEach
    void requireTex() {
        Tools.require("latex");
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
        List<Path> files = write(texts);
        Options options = Options.defaults().withFlagLine(flags).with(RandomFormulas.PREAMBLE);

        List<Result> together = convert(expecting(files, options), files, options);

        assertThat(batched)
                .containsAll(ordinary.stream()
                        .map(text -> files.get(texts.indexOf(text)))
                        .toList());
        assertThat(together).isEqualTo(convert(converter, files, options));
        int faulty = texts.indexOf("$x\n^2^3$");
        assertThat(together.get(faulty).text()).endsWith(faulty + ".tex:2: Double superscript");
        assertThat(together.get(texts.indexOf("$\\mathfrak{\\Phi}$")).text()).contains("there is no character");
    }

    @Test
    void noListedSymbolDependsOnItsNeighbours() {
        List<String> symbols = new ArrayList<>(RandomFormulas.listed("Symbols"));
        symbols.addAll(RandomFormulas.listed("Operators"));
        List<Path> files =
                write(symbols.stream().map(symbol -> "$a " + symbol + " b$").toList());
        Options options = Options.defaults().with("--preamble=\\usepackage{mathtools,amssymb,stmaryrd,upgreek}");
        List<Path> backwards = new ArrayList<>(files);
        Collections.reverse(backwards);

        List<Result> forwards = convert(expecting(files, options), files, options);

        assertThat(batched).hasSameSizeAs(files);
        assertThat(forwards).isEqualTo(convert(expecting(backwards, options), files, options));
    }

    @Test
    void aSourceOrOptionsThatHaveChangedSinceAreTypesetAnew() {
        List<Path> files = write(List.of("$a$", "$b$", "$c$"));
        Options other = Options.defaults().with("--preamble=\\everymath{\\mathbf}");
        Converter expecting = expecting(files, Options.defaults());
        Tools.write(files.get(0), "$d$");

        assertThat(convert(expecting, files.get(0), Options.defaults()))
                .isEqualTo(convert(converter, files.get(0), Options.defaults()));
        assertThat(convert(expecting, files.get(1), other)).isEqualTo(convert(converter, files.get(1), other));
        convert(expecting, files.get(2), Options.defaults());
        assertThat(batched).containsExactly(files.get(2));
    }

    @Test
    void aPackageOfTheProjectIsNotTakenForTheOneOfThatName() {
        Tools.write(folder.resolve("amssymb.sty"), "\\newcounter{n}\\def\\square{\\stepcounter{n}\\arabic{n}}");
        List<Path> files = write(List.of("$\\square$", "$\\square$"));

        List<Result> results = convert(expecting(files, Options.defaults()), files, Options.defaults());

        assertThat(results.get(1).text()).isEqualTo(results.get(0).text());
        assertThat(results.get(1).ownFiles()).contains(folder.resolve("amssymb.sty"));
    }

    @Test
    void theBytesOfAPageDoNotDependOnItsNeighbours() {
        List<Path> files = write(List.of("$\\mathfrak{a}$", "$\\mathbb{N}$"));
        Options options = Options.defaults().with("--engine=latex");

        try (FigureReader together = expecting(files, options).open(files.get(1), options, said -> {});
                FigureReader alone = converter.open(files.get(1), options, said -> {})) {
            assertThat(together.pages().bytesOf(1).orElseThrow())
                    .isEqualTo(alone.pages().bytesOf(1).orElseThrow());
        }
    }

    private List<Path> write(List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> Tools.write(folder.resolve(i + ".tex"), texts.get(i)))
                .toList();
    }

    private Converter expecting(List<Path> files, Options options) {
        return converter.expecting(
                files.stream().map(file -> ConversionRequest.of(file, options)).toList());
    }

    private List<Result> convert(Converter chosen, List<Path> files, Options options) {
        return files.parallelStream()
                .map(file -> convert(chosen, file, options))
                .toList();
    }

    private Result convert(Converter chosen, Path file, Options options) {
        try {
            Conversion conversion = chosen.convert(file, options);
            if (conversion.diagnostics().stream().anyMatch(said -> said.text().contains("in one run"))) {
                batched.add(file);
            }
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            conversion.figures().get(0).writeTo(svg);
            return new Result(
                    svg.toString(UTF_8),
                    conversion.diagnostics().stream()
                            .filter(said -> said.severity() == Diagnostic.Severity.WARNING)
                            .toList(),
                    conversion.filesRead().stream()
                            .filter(read -> read.startsWith(folder))
                            .collect(Collectors.toSet()));
        } catch (ConversionException | IOException failure) {
            return new Result(failure.getMessage(), List.of(), Set.of());
        }
    }
}
