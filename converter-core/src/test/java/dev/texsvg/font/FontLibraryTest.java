package dev.texsvg.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.page.Matrix;
import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.testing.FontFixtures;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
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
    void writeFonts() {
        FontFixtures.install(folder, "narrow", 0.277);
        FontFixtures.install(folder, "mono", 0.525);
        // The default map, which a file beside the input replaces.
        Tools.write(folder.resolve("ps2pk.map"), "narrow NARROW <narrow.pfb\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "narrow MONO \" .25 SlantFont 1.5 ExtendFont \" <mono.pfb",
                "narrow\tMONO 4 <<mono.pfb \"1.5 ExtendFont 0.25 SlantFont\" % comment",
                "narrow default mono -s .25 -e1.5"
            })
    void mapLinesOfBothSyntaxesReplaceAFontInUse(String line) {
        Fonts fonts = new Fonts(folder);
        assertThat(fonts.outlined("narrow", 'i').glyph().advance()).isCloseTo(0.277, within(0.001));
        fonts.job.fonts().applyMapLine("=" + line);
        assertThat(fonts.outlined("narrow", 'i').glyph().advance()).isCloseTo(0.525, within(0.001));
        assertThat(fonts.outlined("narrow", 'i').shape()).isEqualTo(new Matrix(1.5, 0, 0.25, 1, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"+my.map,0.277", "=my.map,0.525", "my.map,0.525", "'=my.map,-my.map',0.277"})
    void theSignOfAMapDecidesWhoWins(String maps, double advance) {
        Tools.write(folder.resolve("my.map"), "narrow MONO <mono.pfb\n");
        assertThat(new Fonts(folder, "--fontmap=" + maps)
                        .outlined("narrow", 'i')
                        .glyph()
                        .advance())
                .isCloseTo(advance, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#include mono.map'                                          | 0.525
            '#include ./sub/near.map'                                    | 0.525
            narrow NARROW <narrow.pfb;#include mono.map                  | 0.277
            narrow NARROW <narrow.pfb;#include =mono.map                 | 0.525
            '#include mono.map;narrow NARROW <narrow.pfb'                | 0.525
            '#includefirst none.map;#includefirst mono;#includefirst -mono' | 0.525
            '#include dvisvgm.map;#include mono.map'                     | 0.525
            """)
    void theDefaultMapOfDvisvgmMayIncludeOthers(String lines, double advance) {
        Tools.write(folder.resolve("mono.map"), "narrow MONO <mono.pfb\n");
        Tools.write(folder.resolve("sub/near.map"), "#include ../mono.map\n");
        Tools.write(folder.resolve("dvisvgm.map"), lines.replace(';', '\n'));
        assertThat(new Fonts(folder).outlined("narrow", 'i').glyph().advance()).isCloseTo(advance, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void mapsAndEncodingsAreReadAsPeopleSaveThem(String charset) throws IOException {
        String mark = charset.equals("UTF-8") ? "\uFEFF" : "";
        Files.writeString(
                folder.resolve("my.map"),
                mark + "narrow NARROW <[my.enc <narrow.pfb\r\r% café",
                Charset.forName(charset));
        Files.writeString(folder.resolve("my.enc"), mark + "% café [\r\n/My[/Z\t/Y]def", Charset.forName(charset));
        assertThat(new Fonts(folder, "--fontmap==my.map")
                        .outlined("narrow", 1)
                        .glyph()
                        .text())
                .isEqualTo("Y");
    }

    @Test
    void aBadMapLineIsNamedWithItsPlace() {
        Tools.write(folder.resolve("my.map"), "\nnarrow NARROW \"much SlantFont\" <narrow.pfb\n");
        assertThatThrownBy(() -> new Fonts(folder, "--fontmap==my.map").appearance("narrow", 'a'))
                .hasMessageStartingWith("my.map:2: ")
                .hasMessageContaining("SlantFont needs a number");
    }

    @Test
    void aFontWithoutOutlinesIsLostContent() {
        AtomicFile.write(folder.resolve("mine.tfm"), FontFixtures.metrics(0.5));
        assertThatThrownBy(() -> new Fonts(folder).appearance("mine", 'a'))
                .hasMessageContaining("no outlines for font \"mine\"")
                .hasMessageContaining("--fontmap");
        Fonts lenient = new Fonts(folder, "--lenient");
        assertThat(lenient.appearance("mine", 'a')).isNull();
        assertThat(lenient.diagnostics).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mine.tfm", "mine.vf", "mine.pfb"})
    void aTruncatedFileIsNamed(String name) throws IOException {
        AtomicFile.write(folder.resolve("mine.tfm"), FontFixtures.metrics(0.5));
        byte[] whole = switch (name) {
            case "mine.tfm" -> FontFixtures.metrics(0.5);
            case "mine.vf" -> FontFixtures.virtual("narrow", 0.5);
            default -> FontFixtures.type1("mine", 0.5);
        };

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
        fonts.job.fonts().texFont("narrow", FontFixtures.CHECKSUM);
        assertThat(fonts.diagnostics).isEmpty();
        fonts.job.fonts().texFont("narrow", 1);
        assertThat(fonts.diagnostics).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            narrow NARROW "1 SlantFont <mono.pfb    | a closing quote is missing
            narrow default mono  -s .1 -z 1        | the option -z is unknown
            narrow default mono  -s .1 slant       | expected an option such as -s at "slant"
            narrow default mono  -s                | something must follow "-s"
            narrow NARROW <gone.pfb                 | its map line names "gone.pfb", which is missing
            narrow NARROW <[gone.enc <mono.pfb      | cannot find the encoding "gone.enc"
            """)
    void aMapLineThatCannotBeFollowedSaysWhy(String line, String cause) throws IOException {
        Files.delete(folder.resolve("narrow.pfb"));
        Tools.write(folder.resolve("my.map"), line);
        assertThatThrownBy(() -> new Fonts(folder, "--fontmap==my.map").appearance("narrow", 'a'))
                .hasMessageContaining(cause);
    }

    @Test
    void warnsOfAMapLineWhoseFileIsMissingWhereTheFontCanStillBeDrawn() {
        Tools.write(folder.resolve("my.map"), "narrow NARROW <gone.pfb");
        Fonts fonts = new Fonts(folder, "--fontmap==my.map");

        assertThat(fonts.appearance("narrow", 'a')).isInstanceOf(TexFont.Outlined.class);
        assertThat(fonts.diagnostics.toString()).contains("its map line names \"gone.pfb\", which is missing");
    }

    @Test
    void aMapFileThatASpecialNamesReplacesAFontOrIsMissed() {
        Tools.write(folder.resolve("my.map"), "narrow MONO <mono.pfb");
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapFile("my.map");
        assertThat(fonts.outlined("narrow", 'i').glyph().advance()).isCloseTo(0.525, within(0.001));
        fonts.job.fonts().applyMapFile("+gone.map");
        assertThat(fonts.diagnostics).singleElement().asString().contains("cannot find the font map \"gone.map\"");
    }

    @Test
    void aMapLineWithoutAFileNamesAStandardFont() {
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapLine("=narrow Courier");
        assertThat(fonts.outlined("narrow", 'i').glyph().advance()).isCloseTo(0.6, within(0.001));
    }

    @Test
    void aCharacterThatTheOutlinesLackIsNamed() {
        assertThatThrownBy(() -> new Fonts(folder).appearance("narrow", '7'))
                .hasMessageContaining("narrow has no glyph \"seven\"");
    }

    @Test
    void aVirtualFontGivesTheCommandsOfACharacter() {
        AtomicFile.write(folder.resolve("mine.tfm"), FontFixtures.metrics(0.277));
        AtomicFile.write(folder.resolve("mine.vf"), FontFixtures.virtual("narrow", 0.277));
        TexFont.Virtual packet = (TexFont.Virtual) new Fonts(folder).appearance("mine", 'a');
        assertThat(packet.commands()).containsExactly('a');
        assertThat(packet.fonts().values()).containsExactly(new TexFont.LocalFont("narrow", 1, FontFixtures.CHECKSUM));
    }

    @Test
    void aFontInAsciiFormHasTheSameGlyphs() {
        byte[] binary = FontFixtures.type1("mono", 0.525);
        int clear = ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN).getInt(2);
        // Each of the two segments has a header of six bytes, and two bytes end the file.
        Tools.write(
                folder.resolve("text.pfa"),
                new String(binary, 6, clear, ISO_8859_1)
                        + HexFormat.of()
                                .formatHex(binary, 12 + clear, binary.length - 2)
                                .replaceAll(".{64}", "$0\n"));
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapLine("=narrow MONO <text.pfa");
        assertThat(fonts.outlined("narrow", 'i').glyph().outline())
                .isEqualTo(fonts.outlined("mono", 'i').glyph().outline());
        assertThat(fonts.outlined("narrow", 'i').glyph().bounds().height()).isCloseTo(0.525, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "Utopia-Bold, Utopia-Bold",
        "CharterBT-Italic, CharterBT-Italic",
        "Charter-Bold, CharterBT-Bold",
        "Bitstream-Charter, CharterBT-Roman"
    })
    void theFontMapGivesTheFileOfAPostScriptName(String name, String found) {
        AtomicFile.write(folder.resolve("xyz8a.pfb"), FontFixtures.type1(found, 0.5));
        Tools.write(
                folder.resolve("ps2pk.map"),
                "xyz8r " + found + " \"TeXBase1Encoding ReEncodeFont\" <8r.enc <xyz8a.pfb\n");

        OutlineFont font = new Fonts(folder).job.fonts().postScriptFont(name).orElseThrow();

        assertThat(font.name()).isEqualTo(found);
        assertThat(font.glyph("a").advance()).isEqualTo(0.5);
    }
}
