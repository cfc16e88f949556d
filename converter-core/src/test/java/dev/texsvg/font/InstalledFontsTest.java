package dev.texsvg.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.page.Box;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fonts and maps of a real TeX installation. */
class InstalledFontsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needTex() {
        Tools.require("kpsewhich");
    }

    @Test
    void metricsAndOutlinesMatchThePublishedOnes() {
        Fonts fonts = new Fonts(folder);
        assertThat(fonts.font("cmr10").metrics('g').width()).isCloseTo(0.500002, within(1e-6));
        assertThat(fonts.font("cmr10").metrics('g').depth()).isCloseTo(0.194445, within(1e-6));
        assertThat(fonts.font("cmr10").metrics(200)).isNull();
        Box box = fonts.outlined("cmr10", 'g').glyph().bounds();
        assertThat(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()})
                .containsExactly(new double[] {0.028, -0.206, 0.485, 0.453}, within(0.0011));
        assertThat(fonts.outlined("cmr10", 14).glyph().text()).isEqualTo("ffi");
        fonts.job.fonts().texFont("cmr10", 0x4BF16079);
        assertThat(fonts.diagnostics).isEmpty();
    }

    @Test
    void aVirtualFontLeadsToAnEncodedAndSlantedOne() {
        Fonts fonts = new Fonts(folder);
        TexFont.Virtual packet = (TexFont.Virtual) fonts.appearance("ptmro7t", 'A');
        assertThat(packet.fonts().values().iterator().next().name()).isEqualTo("ptmro8r");
        assertThat(fonts.outlined("ptmro8r", 0xE9).glyph().text()).isEqualTo("é");
        assertThat(fonts.outlined("ptmro8r", 0xE9).shape().c()).isEqualTo(0.167);
    }

    @Test
    void findsFontsByTheirPostScriptNames() {
        FontLibrary library = new Fonts(folder).job.fonts();
        for (String name : StandardFonts.names()) {
            assertThat(library.postScriptFont(name).orElseThrow().glyph("space").advance())
                    .as(name)
                    .isPositive();
        }
        assertThat(library.postScriptFont("CMR10").orElseThrow().encoding().get(11))
                .isEqualTo("ff");
        assertThat(library.postScriptFont("Charter-Bold").orElseThrow().name()).isEqualTo("CharterBT-Bold");
        assertThat(library.postScriptFont("NoSuchFont")).isEmpty();
    }
}
