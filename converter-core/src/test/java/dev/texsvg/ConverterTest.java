package dev.texsvg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.options.Options;
import dev.texsvg.options.PageRanges;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterTest {
    private static final Options DEFAULTS = Options.defaults();
    private static final Options ALL_PAGES = DEFAULTS.with(DEFAULTS.pages().withRanges(PageRanges.ALL));
    private static final Path BOOK = Path.of("book.dvi");

    @TempDir
    Path folder;

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private Converter converter;

    @BeforeEach
    void writeABook() {
        converter = Converter.create().in(folder);
        Dvi.of("dvisvgm:raw <desc>{?svgfile}</desc>")
                .rule(10, 1)
                .page()
                .rule(20, 1)
                .page()
                .rule(30, 1)
                .writeTo(folder.resolve(BOOK));
    }

    @Test
    void aPageIsHandedOverBeforeALaterOneFails() {
        new Dvi().page().rule(5, 5).page().special("PSfile=missing.eps").writeTo(folder.resolve("a.dvi"));
        try (FigureReader reader = converter.open(Path.of("a.dvi"), ALL_PAGES, diagnostics::add)) {
            assertThat(reader.read(1).width()).isCloseTo(5, within(0.01));
            assertThatThrownBy(() -> reader.read(2)).hasMessageStartingWith("a.dvi, page 2: ");
        }
    }

    @Test
    void aFigureOutlivesItsReaderAndEqualsThatOfAWholeConversion() {
        Figure last;
        try (FigureReader reader = converter.open(BOOK, ALL_PAGES, diagnostics::add)) {
            assertThat(reader.selectedPages()).containsExactly(1, 2, 3);
            last = reader.read(3);
            assertThat(reader.filesRead()).contains(folder.resolve(BOOK));
        }
        last.writeTo(folder.resolve("one.svg"));
        converter.convert(BOOK, ALL_PAGES).figures().get(2).writeTo(folder.resolve("all.svg"));
        assertThat(folder.resolve("one.svg")).hasSameBinaryContentAs(folder.resolve("all.svg"));
    }

    @Test
    void onlySelectedPagesAreReadAndOnlyForwards() {
        Options options = DEFAULTS.with(DEFAULTS.pages().withRanges(PageRanges.from(2)));
        FigureReader reader = converter.open(BOOK, options, diagnostics::add);
        assertThatIllegalArgumentException().isThrownBy(() -> reader.read(1)).withMessageContaining("selected");
        assertThat(reader.read(2).page()).isEqualTo(2);
        assertThatIllegalArgumentException().isThrownBy(() -> reader.read(2)).withMessageContaining("after page 2");
        reader.close();
        assertThatIllegalStateException().isThrownBy(() -> reader.read(3));
    }

    @Test
    void aRequestNamesTheInputAndItsFiles() {
        ConversionRequest request = ConversionRequest.of(BOOK, DEFAULTS)
                .withFileNaming((pages, page) -> Path.of(page + "-of-" + pages.count() + ".svg"));
        try (FigureReader reader = converter.open(request, diagnostics::add)) {
            assertThat(Svg.of(reader.read(1)).select("//desc/text()")).containsExactly("1-of-3.svg");
            assertThat(reader.expand("{?svgpath}", 2))
                    .isEqualTo(folder.resolve("2-of-3.svg").toString());
        }
        ConversionRequest missing =
                ConversionRequest.of(Path.of("x.dvi"), DEFAULTS).withName("the upload");
        assertThatThrownBy(() -> converter.open(missing, diagnostics::add)).hasMessageStartingWith("the upload: ");
    }

    @Test
    void framesNeedARateAndAreFiles() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> converter.openFrames(List.of(ConversionRequest.of(BOOK, DEFAULTS)), diagnostics::add));
        Options moving = DEFAULTS.with(DEFAULTS.animation().withFps(2.0));
        Tools.write(folder.resolve("more/1.ps"), "");
        List<ConversionRequest> frames =
                List.of(ConversionRequest.of(BOOK, moving), ConversionRequest.of(Path.of("more"), moving));
        try (FigureReader reader = converter.openFrames(frames, diagnostics::add)) {
            assertThatThrownBy(() -> reader.read(1)).hasMessageStartingWith("more: a folder cannot be one of several");
        }
    }

    @Test
    void aPgfFileBesideOtherFramesIsNoFrame() {
        Dvi.of().rule(5, 5).writeTo(folder.resolve("a/1.dvi"));
        Path plot = Tools.write(folder.resolve("a/plot1.pgf"), "\\undefined");
        Conversion frames = converter.convert(Path.of("a"), DEFAULTS);
        assertThat(frames.filesRead()).doesNotContain(plot);
        assertThat(frames.diagnostics()).anyMatch(note -> note.text().startsWith("\"plot1.pgf\" is no frame"));
    }

    @Test
    void safeRefusesShellEscape() {
        Options both = DEFAULTS.with(DEFAULTS.output().withSafe(true))
                .with(DEFAULTS.tex().withShellEscape(true));
        assertThatThrownBy(() -> converter.convert(BOOK, both))
                .isInstanceOf(InvalidOptionException.class)
                .hasMessageStartingWith("--safe and --shell-escape exclude each other");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tikz", "PGF", "ltx"})
    void otherSuffixesOfTexAreSourcesAndFrames(String suffix) {
        String source = "% TeXsvg: --zoom=2 --engine=mathjax\n$\\rule{11pt}{11pt}$\n";
        Figure expected = converter
                .convert(Tools.write(folder.resolve("b.tex"), source), DEFAULTS)
                .figures()
                .get(0);
        Figure single = converter
                .convert(Tools.write(folder.resolve("a/1." + suffix), source), DEFAULTS)
                .figures()
                .get(0);
        assertThat(single.width()).isEqualTo(expected.width()).isGreaterThanOrEqualTo(20);
        Conversion frames = converter.convert(Path.of("a"), DEFAULTS);
        assertThat(frames.filesRead()).contains(folder.resolve("a/1." + suffix));
        assertThat(frames.diagnostics()).noneMatch(note -> note.severity() == Diagnostic.Severity.WARNING);
    }
}
