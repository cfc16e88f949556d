package dev.texsvg.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.ConversionException;
import dev.texsvg.page.Box;
import dev.texsvg.page.Matrix;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FontLibraryTest {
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
    }

    @Test
    void aVirtualFontLeadsToAnEncodedAndSlantedOne() {
        Fonts fonts = new Fonts(folder);
        TexFont.Virtual packet = (TexFont.Virtual) fonts.appearance("ptmro7t", 'A');
        assertThat(packet.fonts().values().iterator().next().name()).isEqualTo("ptmro8r");
        assertThat(fonts.outlined("ptmro8r", 0xE9).glyph().text()).isEqualTo("é");
        assertThat(fonts.outlined("ptmro8r", 0xE9).shape().c()).isEqualTo(0.167);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cmr10 CMTT10 \" .25 SlantFont 1.5 ExtendFont \" <cmtt10.pfb",
                "cmr10\tCMTT10 4 <<cmtt10.pfb \"1.5 ExtendFont 0.25 SlantFont\" % comment",
                "cmr10 default cmtt10 -s .25 -e1.5"
            })
    void mapLinesOfBothSyntaxesReplaceAFontInUse(String line) {
        Fonts fonts = new Fonts(folder);
        assertThat(fonts.outlined("cmr10", 'i').glyph().advance()).isCloseTo(0.277, within(0.001));
        fonts.job.fonts().applyMapLine("=" + line);
        assertThat(fonts.outlined("cmr10", 'i').glyph().advance()).isCloseTo(0.525, within(0.001));
        assertThat(fonts.outlined("cmr10", 'i').shape()).isEqualTo(new Matrix(1.5, 0, 0.25, 1, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"+my.map,0.277", "=my.map,0.525", "my.map,0.525", "'=my.map,-my.map',0.277"})
    void theSignOfAMapDecidesWhoWins(String maps, double advance) {
        Tools.write(folder.resolve("my.map"), "cmr10 CMTT10 <cmtt10.pfb\n");
        assertThat(new Fonts(folder, "--fontmap=" + maps)
                        .outlined("cmr10", 'i')
                        .glyph()
                        .advance())
                .isCloseTo(advance, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void mapsAndEncodingsAreReadAsPeopleSaveThem(String charset) throws IOException {
        String mark = charset.equals("UTF-8") ? "\uFEFF" : "";
        Files.writeString(
                folder.resolve("my.map"), mark + "cmr10 CMR10 <[my.enc <cmr10.pfb\r\r% café", Charset.forName(charset));
        Files.writeString(folder.resolve("my.enc"), mark + "% café [\r\n/My[/Z\t/Y]def", Charset.forName(charset));
        assertThat(new Fonts(folder, "--fontmap==my.map")
                        .outlined("cmr10", 1)
                        .glyph()
                        .text())
                .isEqualTo("Y");
    }

    @Test
    void aBadMapLineIsNamedWithItsPlace() {
        Tools.write(folder.resolve("my.map"), "\ncmr10 CMR10 \"much SlantFont\" <cmr10.pfb\n");
        assertThatThrownBy(() -> new Fonts(folder, "--fontmap==my.map").appearance("cmr10", 'a'))
                .hasMessageStartingWith("my.map:2: ")
                .hasMessageContaining("SlantFont needs a number");
    }

    @Test
    void aFontWithoutOutlinesIsLostContent() {
        Fonts.copy(folder, "cmr10.tfm", "mine.tfm");
        assertThatThrownBy(() -> new Fonts(folder).appearance("mine", 'a'))
                .hasMessageContaining("no outlines for font \"mine\"")
                .hasMessageContaining("--fontmap");
        Fonts lenient = new Fonts(folder, "--lenient");
        assertThat(lenient.appearance("mine", 'a')).isNull();
        assertThat(lenient.diagnostics).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"cmr10.tfm,mine.tfm", "ptmr7t.vf,mine.vf", "cmr10.pfb,mine.pfb"})
    void aTruncatedFileIsNamed(String source, String name) throws IOException {
        Fonts.copy(folder, "cmr10.tfm", "mine.tfm");
        byte[] whole = Files.readAllBytes(Fonts.copy(folder, source, name));
        for (int length : new int[] {0, 1, 30, whole.length / 3}) {
            Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> new Fonts(folder).appearance("mine", 'a'))
                    .isInstanceOf(ConversionException.class)
                    .hasMessageContaining("\"" + name + "\" is damaged");
        }
    }

    @Test
    void aWrongChecksumEarnsAWarning() {
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().texFont("cmr10", 0x4BF16079);
        assertThat(fonts.diagnostics).isEmpty();
        fonts.job.fonts().texFont("cmr10", 1);
        assertThat(fonts.diagnostics).hasSize(1);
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
        assertThat(library.postScriptFont("NoSuchFont")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Utopia-Bold, Utopia-Bold",
        "CharterBT-Italic, CharterBT-Italic",
        "Charter-Bold, CharterBT-Bold",
        "Bitstream-Charter, CharterBT-Roman"
    })
    void theFontMapGivesTheFileOfAPostScriptName(String name, String found) {
        assertThat(new Fonts(folder)
                        .job
                        .fonts()
                        .postScriptFont(name)
                        .orElseThrow()
                        .name())
                .isEqualTo(found);
    }
}
