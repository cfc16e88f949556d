package dev.texsvg.read.dvi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.ConversionException;
import dev.texsvg.Diagnostic;
import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.FontFixtures;
import dev.texsvg.testing.Svg;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DviDocumentTest {
    @TempDir
    Path folder;

    @Test
    void everySizeOfMoveAndEverySpacingRegisterMoves() {
        Dvi dvi = new Dvi().page();
        dvi.bytes(143, 100, 144, 3, 132, 145, 0, 3, 232); // right 0.1, 0.9 and 1
        dvi.bytes(149, 3, 232, 147, 154, 7, 208, 152, 147); // w 1, w, x 2, x, w
        dvi.bytes(158, 0xFC, 0x18, 163, 11, 184, 161, 168, 15, 160, 166); // down -1, y 3, y, z 4, z
        assertThat(convert(dvi.rule(1, 1)).rectangles()).containsExactly("9 12 1 1");
    }

    @Test
    void popRestoresThePositionAndTheSpacings() {
        Dvi dvi = new Dvi()
                .page()
                .bytes(149, 3, 232)
                .push()
                .bytes(149, 39, 16)
                .down(7)
                .pop()
                .bytes(147);
        assertThat(convert(dvi.rule(1, 1)).rectangles()).containsExactly("2 -1 1 1");
    }

    @Test
    void setRuleAdvancesEvenWhereItIsInvisible() {
        Dvi dvi = new Dvi().page().bytes(132, 0, 0, 0, 0, 0, 0, 19, 136).rule(1, 1);
        assertThat(convert(dvi).rectangles()).containsExactly("5 -1 1 1");
    }

    @Test
    void magnificationScalesAllLengths() {
        assertThat(convert(new Dvi(2000).page().right(5).rule(10, 3)).viewBox()).isEqualTo("10 -6 20 6");
    }

    @Test
    void verticalWritingTurnsMovesAndRules() {
        Dvi dvi = new Dvi()
                .page()
                .push()
                .bytes(255, 1)
                .right(10)
                .down(3)
                .rule(5, 1)
                .pop()
                .right(1)
                .rule(2, 2);
        assertThat(convert(dvi).rectangles()).containsExactly("-3 10 1 5", "1 -2 2 2");
    }

    @Test
    void eachOutlineIsStoredOnceAndCharactersAdvanceByTheirWidths() {
        FontFixtures.install(folder, "mono", 0.5249);
        Svg svg = convert(new Dvi().page().font(0, "mono").text("aa").bytes(133, 'b', 128, 'a'));
        assertThat(svg.select("//defs/path")).hasSize(2);
        assertThat(svg.select("//use/@x")).containsExactly("0", "5.249", "10.498", "10.498");
    }

    @Test
    void theBoxOfAGlyphIsTeXsUnlessItIsExact() {
        FontFixtures.install(folder, "bars", 0.5);
        Path file = new Dvi().page().font(0, "bars").text("f").writeTo(folder.resolve("f.dvi"));

        assertThat(Svg.of(file).viewBox()).isEqualTo("0 -7.5 5 10");
        assertThat(Svg.of(file, "--exact-bbox").viewBox()).isEqualTo(".5 -5.1 1 5.1");
    }

    @Test
    void aCommentNamesTheFontsOnRequest() {
        Stream.of("roman", "bold").forEach(name -> FontFixtures.install(folder, name, 0.5));
        Path file = new Dvi()
                .page()
                .font(0, "roman")
                .text("a")
                .font(1, "bold")
                .text("b")
                .writeTo(folder.resolve("a.dvi"));
        assertThat(Svg.of(file, "--comments").select("//comment()")).containsExactly(" Fonts: roman, bold ");
    }

    @Test
    void aVirtualFontDrawsWithItsRealOnes() {
        FontFixtures.install(folder, "real", 0.5);
        AtomicFile.write(folder.resolve("virtual.tfm"), FontFixtures.metrics(0.5));
        AtomicFile.write(folder.resolve("virtual.vf"), FontFixtures.virtual("real", 0.5));

        Svg virtual = convert(new Dvi().page().font(0, "virtual").text("AV"));

        assertThat(virtual.select("//use")).hasSize(2);
        assertThat(virtual.text())
                .isEqualTo(convert(new Dvi().page().font(0, "real").text("AV")).text());
    }

    @Test
    void aMissingFontIsAnErrorOrUnderLenientAWarning() {
        Path file = new Dvi().page().font(0, "nosuchfont").text("a").rule(1, 1).writeTo(folder.resolve("a.dvi"));
        assertThatThrownBy(() -> Svg.convert(file, "--no-mktexmf"))
                .hasMessageContainingAll("a.dvi, page 1", "nosuchfont");
        assertThat(Svg.convert(file, "--no-mktexmf", "--lenient").diagnostics())
                .anyMatch(said -> said.severity() == Diagnostic.Severity.WARNING
                        && said.text().contains("nosuchfont"));
    }

    @Test
    void aFileCutOffAnywhereSaysSo() {
        byte[] whole = new Dvi()
                .page()
                .special("color push Red")
                .rule(1, 1)
                .page()
                .rule(2, 2)
                .finish();
        for (int length = 1; length < whole.length - 10; length++) {
            AtomicFile.write(folder.resolve("cut.dvi"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Svg.convert(folder.resolve("cut.dvi")))
                    .isInstanceOf(ConversionException.class)
                    .hasMessageStartingWith("cut.dvi")
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void damageIsNamedWithItsPlace() {
        assertThatThrownBy(() -> convert(new Dvi().page().pop()))
                .hasMessageStartingWith("a.dvi, page 1: a pop has no push at byte 60");
        assertThatThrownBy(() -> convert(new Dvi().page().text("a"))).hasMessageContaining("before any font");
        assertThatThrownBy(() -> convert(new Dvi().page().bytes(175)))
                .hasMessageContaining("font 4 is used but never defined");
        assertThatThrownBy(() -> convert(new Dvi().page().bytes(250))).hasMessageContaining("command 250");
    }

    @Test
    void eachLimitNamesItsOption() {
        Path file = new Dvi().page().push().push().push().rule(1, 1).page().writeTo(folder.resolve("a.dvi"));
        assertThatThrownBy(() -> Svg.of(file, "--max-nesting=2")).hasMessageContaining("--max-nesting");
        assertThatThrownBy(() -> Svg.of(file, "--max-pages=1")).hasMessageContaining("--max-pages");
        assertThatThrownBy(() -> Svg.of(file, "--max-input=20")).hasMessageContaining("--max-input");
        assertThatThrownBy(() -> Svg.of(file, "--max-output=100")).hasMessageContaining("--max-output");
    }

    private Svg convert(Dvi dvi) {
        return Svg.of(dvi.writeTo(folder.resolve("a.dvi")));
    }
}
