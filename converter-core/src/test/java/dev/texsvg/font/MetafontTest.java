package dev.texsvg.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.page.AwtShapes;
import dev.texsvg.page.FillRule;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Outline;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetafontTest {
    private static final String FONT = """
            mode_setup; font_size 10pt#;
            input part;
            beginchar("A", 10pt#, 8pt#, 0); fill unitsquare xscaled (side * pt) yscaled h; endchar;
            end
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFont() {
        Tools.require("mf");
        Tools.write(folder.resolve("block.mf"), FONT);
        Tools.write(folder.resolve("part.mf"), "side := 5;\n");
    }

    @Test
    void aFontWithOnlyASourceGetsMetricsAndOutlines() {
        Fonts fonts = fonts();
        assertThat(fonts.font("block").metrics('A').height()).isCloseTo(0.8, within(1e-5));
        assertThat(widthOfA(fonts)).isCloseTo(0.5, within(0.004));
        assertThat(fonts.job.files().filesRead()).contains(folder.resolve("part.mf"));
        assertThatThrownBy(() -> fonts.appearance("block", 'B')).hasMessageContaining("character 66");
        assertThatThrownBy(() -> fonts("--no-mktexmf").font("block")).hasMessageContaining("no metrics");
    }

    @Test
    void theCacheSparesARunUntilASourceChanges() {
        String[] counted = {"--keep", "--tmpdir=" + folder.resolve("runs")};
        Outline fresh = fonts(counted).outlined("block", 'A').glyph().outline();
        assertThat(fonts(counted).outlined("block", 'A').glyph().outline()).isEqualTo(fresh);
        assertThat(folder.resolve("runs").toFile().list()).hasSize(1);
        fonts(counted[0], counted[1], "--trace-all=yes").font("block");
        assertThat(folder.resolve("runs").toFile().list()).hasSize(2);
        Tools.write(folder.resolve("part.mf"), "side := 2.5;\n");
        assertThat(widthOfA(fonts())).isCloseTo(0.25, within(0.004));
    }

    @Test
    void tracedComputerModernMatchesItsTypeOneVersion() {
        Fonts.copy(folder, "cmr10.mf", "roman10.mf");
        Fonts.copy(folder, "cmr10.tfm", "roman10.tfm");
        Fonts fonts = fonts();
        for (char code : "agRS&\u000e".toCharArray()) {
            Glyph traced = fonts.outlined("roman10", code).glyph();
            Glyph drawn = fonts.outlined("cmr10", code).glyph();
            assertThat(traced.text()).isEqualTo(drawn.text());
            assertThat(traced.outline().segmentCount())
                    .isLessThan(3 * drawn.outline().segmentCount());
            assertThat(shareThatDiffers(traced, drawn)).as("%s", code).isLessThan(0.15);
        }
    }

    @Test
    void aEuropeanFontReadsInTheCorkEncoding() {
        Tools.write(folder.resolve("eczz1000.mf"), FONT.replace("\"A\"", "255"));
        assertThat(fonts().outlined("eczz1000", 255).glyph().text()).isEqualTo("ß");
    }

    @Test
    void aBrokenSourceIsReportedWithMetafontsMessage() {
        Tools.write(folder.resolve("part.mf"), "input nowhere;\n");
        assertThatThrownBy(() -> fonts().font("block"))
                .hasMessageContaining("Metafont cannot make font \"block\"")
                .hasMessageContaining("nowhere");
    }

    @Test
    void aSourceMayNotReadOutsideTheProject(@TempDir Path elsewhere) {
        Path secret = Tools.write(elsewhere.resolve("secret.mf"), "side := 5;\n");
        Tools.write(folder.resolve("part.mf"), "input " + secret + ";\n");
        assertThat(widthOfA(fonts("--allow-read=" + elsewhere))).isPositive();
        assertThatThrownBy(() -> fonts().font("block")).hasMessageContaining("may not read");
        assertThatThrownBy(() -> fonts("--trace-all=yes").font("block")).hasMessageContaining("may not read");
    }

    private Fonts fonts(String... flags) {
        return new Fonts(
                folder,
                Stream.concat(Stream.of("--cache=" + folder.resolve("cache")), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private static double widthOfA(Fonts fonts) {
        return fonts.outlined("block", 'A').glyph().bounds().width();
    }

    private static double shareThatDiffers(Glyph one, Glyph other) {
        java.awt.Shape first = AwtShapes.toAwt(one.outline(), FillRule.NON_ZERO);
        java.awt.Shape second = AwtShapes.toAwt(other.outline(), FillRule.NON_ZERO);
        double inked = 0;
        double differing = 0;
        for (double x = 0; x < 1; x += 0.0071) {
            for (double y = -0.25; y < 0.8; y += 0.0071) {
                inked += second.contains(x, y) ? 1 : 0;
                differing += first.contains(x, y) == second.contains(x, y) ? 0 : 1;
            }
        }
        return differing / inked;
    }
}
