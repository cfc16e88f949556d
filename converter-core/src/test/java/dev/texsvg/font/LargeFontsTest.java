package dev.texsvg.font;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.FontOutput;
import dev.texsvg.font.opentype.OpenTypeFile;
import dev.texsvg.font.web.WebFont;
import dev.texsvg.font.web.WebGlyph;
import dev.texsvg.page.Box;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Outline;
import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.testing.FontFixtures;
import dev.texsvg.testing.Tools;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fonts of XeTeX, LuaTeX, pTeX and Omega. */
class LargeFontsTest {
    @TempDir
    Path folder;

    /** Glyph 1 is "A", glyph 2 is "あ", and glyph 3 is "漢"; the advance tells which font and glyph it is. */
    private static byte[] trueType(double advance) {
        Outline square = Outline.rectangle(new Box(0, 0, 0.5, 0.5));
        return new WebFont(Map.of(
                        "A",
                        new WebGlyph(square, advance),
                        "あ",
                        new WebGlyph(square, 1),
                        "漢",
                        new WebGlyph(square, 0.9)))
                .trueType();
    }

    @BeforeEach
    void writeFont() {
        AtomicFile.write(folder.resolve("small.ttf"), trueType(0.6));
    }

    @Test
    void aNativeFontFromAnotherMachineIsFoundByItsFileName() {
        NativeFont font = new Fonts(folder).job.fonts().nativeFont("/no/such/folder/small.ttf", 0);
        assertThat(font.glyph(3).text()).isEqualTo("漢");
        assertThat(font.glyph(99).outline().isEmpty()).isTrue();
    }

    @Test
    void aCollectionGivesTheFontWithThatIndex() {
        byte[] first = trueType(0.6);
        ByteBuffer file = ByteBuffer.allocate(20 + 2 * first.length);
        file.put("ttcf".getBytes(US_ASCII)).putInt(0x10000).putInt(2).putInt(20).putInt(20 + first.length);
        for (byte[] member : List.of(first, trueType(0.7))) {
            int start = file.position();
            file.put(member);
            for (int table = 0; table < member[5]; table++) {
                int offset = start + 12 + 16 * table + 8;
                file.putInt(offset, file.getInt(offset) + start);
            }
        }
        AtomicFile.write(folder.resolve("two.ttc"), file.array());
        FontLibrary library = new Fonts(folder).job.fonts();
        assertThat(library.nativeFont("two.ttc", 0).glyph(1).advance()).isCloseTo(0.6, within(1e-9));
        assertThat(library.nativeFont("two.ttc", 1).glyph(1).advance()).isCloseTo(0.7, within(1e-9));
        assertThatThrownBy(() -> library.nativeFont("two.ttc", 2)).hasMessageContaining("has no font 2");
    }

    @Test
    void aLigatureWithoutANameGetsItsTextFromTheSubstitutions() {
        AtomicFile.write(
                folder.resolve("joined.ttf"), new WebFont(Map.of("ffi", new WebGlyph(Outline.EMPTY, 1))).trueType());
        assertThat(new Fonts(folder)
                        .job
                        .fonts()
                        .nativeFont("joined.ttf", 0)
                        .glyph(3)
                        .text())
                .isEqualTo("ffi");
    }

    @ParameterizedTest
    @CsvSource({"0x2543,ッ", "0x213C,ー", "0x2122,、"})
    void verticalFormsReadAsTheirCharacters(String code, String text) {
        AtomicFile.write(folder.resolve("kanji.tfm"), FontFixtures.japaneseMetrics(true));
        AtomicFile.write(folder.resolve("forms.ttf"), withVerticalForm(text));
        assertHasVerticalForm("forms.ttf", Integer.decode(code), text);
        if (Tools.has("ppltotf")) {
            compileVerticalMetrics();
            assertHasVerticalForm("!Ryumin-Light", Integer.decode(code), text);
        }
    }

    @Test
    void luaTexNamesCarryTheirDistortion() {
        Fonts fonts = new Fonts(folder);
        String name = "[small.ttf]:index=0;extend=131072;slant=16384";
        assertThat(fonts.font(name).metrics(1).width()).isCloseTo(1.2, within(1e-9));
        assertThat(fonts.outlined(name, 1).shape()).isEqualTo(new Matrix(2, 0, 0.25, 1, 0, 0));
    }

    @Test
    void aDamagedFontGivesOurOwnErrorOrAGlyph() {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] file = trueType(0.6);
            for (int changes = 0; changes < 4; changes++) {
                file[random.nextInt(file.length)] = (byte) random.nextInt();
            }
            try {
                OpenTypeFile.read(file, 0, "bad.ttf").glyph(1).text();
            } catch (ConversionException failure) {
                assertThat(failure).hasMessageContaining("\"bad.ttf\" is damaged");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "unicode small.ttf,0x6F22",
        "UniJIS-UTF16-H small.ttf,0x6F22",
        "H small.ttf,0x3441",
        "Identity-H small.ttf/AJ16,1533"
    })
    void aMapLeadsFromJapaneseCodesToGlyphs(String mapping, String code) {
        AtomicFile.write(folder.resolve("kanji.tfm"), FontFixtures.japaneseMetrics(false));
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapLine("kanji " + mapping);
        assertThat(fonts.font("kanji").metrics(Integer.decode(code)).width()).isEqualTo(1);
        assertThat(fonts.outlined("kanji", Integer.decode(code)).glyph().text()).isEqualTo("漢");
    }

    @Test
    void aVerticalFontStandsItsGlyphsAcrossTheLine() {
        AtomicFile.write(folder.resolve("kanji.tfm"), FontFixtures.japaneseMetrics(true));
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapLine("kanji V small.ttf");

        assertThat(fonts.font("kanji").metrics(0x2422).width()).isEqualTo(0.5);
        assertThat(fonts.outlined("kanji", 0x2422).shape()).isEqualTo(new Matrix(0, 1, -1, 0, 0.88, -0.5));
    }

    @Test
    void theFontsOfJapanesePrintersHaveStandIns() {
        AtomicFile.write(folder.resolve("kanji.tfm"), FontFixtures.japaneseMetrics(false));
        AtomicFile.write(folder.resolve("ipaexm.ttf"), trueType(0.6));
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapLine("kanji H !Ryumin-Light");
        assertThat(fonts.outlined("kanji", 0x3441).glyph().text()).isEqualTo("漢");
    }

    @Test
    void aSubfontPicksItsPartOfALargeFont() {
        AtomicFile.write(folder.resolve("song6f.tfm"), FontFixtures.metrics(1));
        Tools.write(folder.resolve("Parts.sfd"), "# parts\n6f 0x41 \\\n 0x20:0x6F20_0x6F2F\n");
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapLine("@ NoSubfont");
        fonts.job.fonts().applyMapLine("song@Parts@ unicode small.ttf");
        assertThat(fonts.outlined("song6f", 0).glyph().text()).isEqualTo("A");
        assertThat(fonts.outlined("song6f", 0x22).glyph().text()).isEqualTo("漢");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void omegaFontsHaveCodesBeyondAByte(int level) {
        // ovp2ovf made these from the property list beside them.
        for (String suffix : List.of(".ofm", ".ovf")) {
            Tools.copy(getClass(), "omega/wide" + level + suffix, folder.resolve("wide" + suffix));
        }
        Fonts fonts = new Fonts(folder);

        assertThat(fonts.font("wide").metrics(0x3B2)).isEqualTo(new TexFont.Metrics(0.5, 0.25, 0, 0));
        assertThat(fonts.font("wide").metrics(0x3B3)).isNull();
        assertThat(fonts.font("wide").metrics(0x3C9).width()).isEqualTo(0.75);
        assertThat(((TexFont.Virtual) fonts.appearance("wide", 0x3C9)).commands())
                .containsExactly('w');
    }

    @Test
    void aJapaneseVirtualFontPassesOnTheCodesThatItLeavesOut() {
        AtomicFile.write(folder.resolve("kanji.tfm"), FontFixtures.japaneseMetrics(false));
        AtomicFile.write(folder.resolve("kanji.vf"), FontFixtures.virtual("real", 1));
        TexFont.Virtual packet = (TexFont.Virtual) new Fonts(folder).appearance("kanji", 0x3441);
        assertThat(packet.commands()).as("set3 and the code").containsExactly(130, 0, 0x34, 0x41);
    }

    @Test
    void aCharacterThatALargeFontLacksIsLostContent() {
        AtomicFile.write(folder.resolve("kanji.tfm"), FontFixtures.japaneseMetrics(false));
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapLine("kanji unicode small.ttf");
        assertThatThrownBy(() -> fonts.appearance("kanji", 0x5B57)).hasMessageContaining("has no glyph for it");
    }

    private void assertHasVerticalForm(String font, int code, String text) {
        Fonts fonts = new Fonts(folder);
        fonts.job.fonts().applyMapLine("kanji V " + font);
        Glyph vertical = fonts.outlined("kanji", code).glyph();
        fonts.job.fonts().applyMapLine("kanji H " + font);

        assertThat(vertical).isNotSameAs(fonts.outlined("kanji", code).glyph());
        assertThat(fonts.font("kanji").metrics(0x2422).width()).isEqualTo(0.5);
        assertThat(vertical.text()).isEqualTo(text);
    }

    /** Glyph 1 is the character, and glyph 2 its vertical form, which only the feature {@code vert} leads to. */
    private static byte[] withVerticalForm(String character) {
        WebGlyph bar = new WebGlyph(Outline.rectangle(new Box(0, 0, 0.5, 0.1)), 1);
        byte[] font = new WebFont(Map.of(character, bar, character + character, bar)).trueType();
        FontOutput substitutions = new FontOutput().int16(1, 0, 10, 30, 44);
        // One script, its one feature, and that feature's one lookup, which adds 1 to glyph 1.
        substitutions.int16(1).tag("DFLT").int16(8, 4, 0, 0, 0xFFFF, 1, 0);
        substitutions.int16(1).tag("vert").int16(8, 0, 1, 0);
        substitutions.int16(1, 4, 1, 0, 1, 8, 1, 6, 1, 1, 1, 1);
        // It replaces the first table, that of the ligature. The second is renamed, since vertical text needs a vhea.
        return ByteBuffer.allocate(font.length + substitutions.size())
                .put(font)
                .put(substitutions.toArray())
                .putInt(20, font.length)
                .putInt(24, substitutions.size())
                .put(28, "vhea".getBytes(US_ASCII))
                .array();
    }

    private void compileVerticalMetrics() {
        Tools.write(folder.resolve("kanji.pl"), """
                (DIRECTION TATE) (DESIGNSIZE R 10) (CHARSINTYPE O 1 J2422)
                (TYPE O 0 (CHARWD R 1)) (TYPE O 1 (CHARWD R 0.5))
                """);
        Tools.run(folder, "ppltotf", "kanji.pl", "kanji.tfm");
    }
}
