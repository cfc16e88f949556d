package dev.texsvg.font;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.ConversionException;
import dev.texsvg.font.type1.Type1Font;
import dev.texsvg.system.io.FileContent;
import dev.texsvg.system.io.FileNames;
import dev.texsvg.testing.FontFixtures;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFontsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cmr10.tfm", "ptmr7t.vf", "cmsy10.pfb"})
    void changedBytesGiveAFontOrAnErrorThatNamesTheFile(String name) {
        assertDamageIsNamed(builtInCode(name), name);
        if (Tools.has("kpsewhich")) {
            assertDamageIsNamed(FileContent.read(Fonts.installed(folder, name)), name);
        }
    }

    private static byte[] builtInCode(String name) {
        return switch (FileNames.suffix(Path.of(name))) {
            case "tfm" -> FontFixtures.metrics(0.5);
            case "vf" -> FontFixtures.virtual("real", 0.5);
            default -> FontFixtures.type1("bars", 0.5);
        };
    }

    private static void assertDamageIsNamed(byte[] whole, String name) {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] file = whole.clone();
            for (int changes = 0; changes < 3; changes++) {
                file[random.nextInt(random.nextBoolean() ? 40 : file.length)] = (byte) random.nextInt();
            }
            try {
                read(file, name);
            } catch (ConversionException failure) {
                assertThat(failure).hasMessageContaining("\"" + name + "\" is damaged");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static void read(byte[] file, String name) {
        if (name.endsWith(".tfm")) {
            new FontMetrics(file, name).of('a');
        } else if (name.endsWith(".vf")) {
            new VirtualFont(file, name).character('a');
        } else {
            Type1Font font = new Type1Font(file, name);
            font.glyphNames().forEach(font::glyph);
        }
    }
}
