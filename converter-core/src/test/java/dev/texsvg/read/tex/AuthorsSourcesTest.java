package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.Conversion;
import dev.texsvg.Diagnostic;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.pdf.TexPdfDocument;
import dev.texsvg.testing.Jobs;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as people type them, by the default route. */
class AuthorsSourcesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void requireTex() {
        Tools.require("pdflatex");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $α ≤ β × γ ∈ ℝ$     | $\\alpha \\leq \\beta \\times \\gamma \\in \\mathbb{R}$
            x ≠ y → z           | $x \\neq y \\rightarrow z$
            2 × Cafe\u0301 $x$  | 2 \\texttimes{} Caf\\'e $x$
            """)
    void unicodeLooksAsItsCommandsDo(String typed, String commands) {
        assertThat(convert(typed).text()).isEqualTo(convert(commands).text());
    }

    @Test
    void anAuthorsOwnMeaningOfASymbolWins() {
        String own = "\\usepackage{newunicodechar}\\newunicodechar{α}{z}\n";

        assertThat(convert(own + "$α$").text()).isEqualTo(convert("$z$").text());
    }

    @Test
    void aSourceMayChangeTheFontMapItself() {
        Svg swapped = convert("\\pdfmapline{=cmr10 CMTT10 <cmtt10.pfb}Waves", "--font-format=woff");
        Svg bitmap = convert("\\pdfmapline{-cmr10}Waves", "--font-format=woff");

        assertThat(String.join("", bitmap.select("//text"))).isEqualTo("Waves");
        assertThat(swapped.text())
                .isNotEqualTo(convert("Waves", "--font-format=woff").text());
    }

    @Test
    void accentsAreComposedInIncludedFilesToo() {
        Tools.write(folder.resolve("_word.tex"), "Cafe\u0301%");

        assertThat(convert("\\input{_word}\\unskip").text())
                .isEqualTo(convert("Café").text());
    }

    @Test
    void thePicturesOfAFragmentAreFramesUnlessThereIsMore() {
        String pictures =
                "\\foreach \\x in {1,2,3} {\\tikz{\\draw (0,0) rectangle (4,1); \\fill (\\x,.5) circle (.2);}}";

        Svg animation = convert(pictures, "--animate=2");
        Svg still = convert("Three: " + pictures, "--animate=2");

        assertThat(animation.text()).contains("@keyframes");
        assertThat(animation.viewBox()).startsWith("-72 -72 115.7");
        assertThat(still.text()).doesNotContain("@keyframes");
        assertThat(still.viewBox()).isEqualTo(convert("Three: " + pictures).viewBox());
    }

    @Test
    void xelatexDrawsWhatDvipdfmxWould() {
        Tools.require("xdvipdfmx");
        String arrow = "\\usepackage{pict2e}\n\\begin{picture}(80,40)\\put(0,0){\\vector(7,3){80}}\\end{picture}";

        Pixels.assertAlike(
                convert(arrow).writeTo(folder.resolve("pdftex.svg")),
                convert(arrow, "--engine=xelatex").writeTo(folder.resolve("xetex.svg")),
                200,
                100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"latex", "pdflatex"})
    void runsAgainForAListOfContents(String engine) {
        Svg svg = convert(
                "\\documentclass{article}\\begin{document}\\tableofcontents\\section{Only}\\end{document}",
                "--font-format=woff",
                "--engine=" + engine);

        assertThat(String.join(" ", svg.select("//text//text()")).split("Only", -1))
                .hasSize(3);
    }

    @Test
    void warnsOfAPlotThatGnuplotMayNotMake() {
        Path file = Tools.write(folder.resolve("a.tex"), "\\tikz\\draw (0,0) circle (1) plot[id=s] function {sin(x)};");

        assertThat(Svg.convert(file).diagnostics())
                .filteredOn(said -> said.severity() == Diagnostic.Severity.WARNING)
                .extracting(Diagnostic::text)
                .singleElement(InstanceOfAssertFactories.STRING)
                .contains("a.s.table", "--shell-escape");
    }

    @Test
    void shellEscapeRunsProgramsAmongTheAuthorsFilesAndLeavesNothingThere() {
        Tools.require("gnuplot");
        Tools.write(folder.resolve("data/points.dat"), "0 0\n1 2\n3 1\n");
        Path style = Tools.write(folder.resolve("_style.tex"), "\\tikzset{curve/.style=red}");
        Path file = Tools.write(
                folder.resolve("plots/a.tex"),
                "\\tikz{\\input{../_style}\\draw[curve] plot[raw gnuplot] function {plot '../data/points.dat'};}");

        Conversion conversion = Svg.convert(file, "--shell-escape", "--allow-read=" + folder);

        assertThat(conversion.figures().get(0).width()).isCloseTo(3 / 2.54 * 72 + 2.4, within(0.1));
        assertThat(conversion.filesRead()).contains(style);
        assertThat(file.getParent().toFile().list()).containsExactly("a.tex");
    }

    @Test
    void aPagesHashFollowsWhatThatPageShows() {
        String source = "\\documentclass{article}\\begin{document}a\\newpage\\input{_word}\\end{document}";
        Tools.write(folder.resolve("_word.tex"), "ab");
        List<String> before = pageDigests(source);
        Tools.write(folder.resolve("_word.tex"), "ba");

        List<String> after = pageDigests(source);

        assertThat(after.get(0)).isEqualTo(before.get(0));
        assertThat(after.get(1)).isNotEqualTo(before.get(1));
    }

    private List<String> pageDigests(String source) {
        Job job = Jobs.of(Tools.write(folder.resolve("a.tex"), source), new ArrayList<>());
        try (TexOutput output = new Typesetter().typeset(job, TexSource.read(job.file()));
                Document document =
                        TexPdfDocument.open(Jobs.of(output.file(), new ArrayList<>()), (opened, page) -> folder)) {
            return Stream.of(1, 2)
                    .map(page ->
                            HexFormat.of().formatHex(document.sourceOf(page).orElseThrow()))
                    .toList();
        }
    }

    private Svg convert(String source, String... flags) {
        return Svg.of(Tools.write(folder.resolve("a.tex"), source), flags);
    }
}
