package dev.texsvg.svg.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.Converter;
import dev.texsvg.options.Options;
import dev.texsvg.page.Box;
import dev.texsvg.page.Color;
import dev.texsvg.page.Fill;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.GlyphRun;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Node;
import dev.texsvg.page.Outline;
import dev.texsvg.page.Page;
import dev.texsvg.svg.SvgWriter;
import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.system.io.TextFile;
import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.FontFixtures;
import dev.texsvg.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedTextTest {
    private static final String PROSE =
            "Efficient offices, shelf{}ful, na\\\"\\i ve caf\\'e \\c c $\\alpha<\\beta$ \\& {\\it more\\/} $\\Biggl(\\bigl(x\\bigr)\\Biggr)$";

    @TempDir
    static Path folder;

    private static Path dvi;

    private static synchronized Path prose() {
        if (dvi == null) {
            dvi = Tools.typeset(
                    folder, "tex", "\\nopagenumbers\\hsize=4cm\\parindent=0pt\\raggedright " + PROSE + "\\bye");
        }
        return dvi;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-fwoff2",
                "-fwoff,autohint",
                "-fttf",
                "-fwoff2 --no-merge",
                "-fwoff2 --no-styles",
                "-fwoff2 --optimize --rotate=30"
            })
    void textLooksAsPathsDo(String flags) {
        String turn = flags.contains("--rotate") ? " --rotate=30" : "";
        assertAlike(convert(prose(), flags), convert(prose(), "--no-fonts" + turn));
    }

    @Test
    void aReaderFindsAndCopiesTheWords() {
        Browser.get().open(convert(prose(), "-fwoff2"), 800, 600);
        assertThat(Browser.get()
                        .evaluate("document.querySelector('text').textContent")
                        .toString())
                .startsWith("Efficient offices, shelf\u200Cful, naïve café ç α < β & more ((x))");
        for (String words : List.of("Efficient offices", "shelfful", "café")) {
            assertThat(Browser.get().evaluate("(getSelection().removeAllRanges(), find('" + words + "'))"))
                    .as(words)
                    .isEqualTo(true);
        }
    }

    @Test
    void theOptionsShapeTheElements() {
        Path words = Tools.write(folder.resolve("words.ps"), """
                %!PS
                /Times-Roman 9.9626 selectfont 0 0 moveto (of\\256ce of) show 0 -20 moveto (\\256t) show showpage
                """);

        assertThat(TextFile.read(convert(words, "-fwoff2"))).contains("<tspan", "class=");
        assertThat(TextFile.read(convert(words, "-fwoff2 --no-merge")))
                .contains(">fi</text>")
                .doesNotContain("<tspan");
        assertThat(TextFile.read(convert(words, "-fwoff2 --no-styles")))
                .contains("font-size='9.9626'")
                .doesNotContain("class=");
        assertThat(TextFile.read(convert(words, "-fwoff2 --no-fonts")))
                .contains("<use")
                .doesNotContain("<text");
        assertThat(TextFile.read(convert(words, "-fsvg")))
                .containsSubsequence("<font-face", "unicode='fi' horiz-adv-x='556' d='M", "unicode='f'", "<text")
                .doesNotContain("@font-face");
    }

    @Test
    void figuresWithTextCountAsInteractive() {
        FontFixtures.install(folder, "bars", 0.5);
        Path file = Dvi.of().font(0, "bars").text("a").writeTo(folder.resolve("bars.dvi"));
        assertThat(Converter.create()
                        .convert(file, Options.defaults().with("-fwoff"))
                        .figures()
                        .get(0)
                        .isInteractive())
                .isTrue();
    }

    @Test
    void noTextMakesABrowserMoveHideOrReshapeAGlyph() throws IOException {
        List<String> texts = List.of(
                "a", "a", "", "\u05D0", "\u05D1", "1", "\u0644", "\u0627", "e", "\u0301", "\u0915", "\u093F", "\u00AD",
                "\u0000", " ", "\u200D", "𝒜", "b", "😀", "\u1100", "\u1161", "ﬁ", "f", "i", "fi", "a b", "aα", "]]>",
                "\uD800", "\u2126", "漢", "\t", "&");
        List<GlyphRun.Placed> glyphs = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            // Steps of all sizes, so that every form of WOFF2's encoding occurs.
            double height = 0.25 + 0.023 * i;
            Outline shape = Outline.polygon(0, 0, 0.05, -0.03, 0.5, 0, 0.5, height, 0.1, height / 3, 0, height);
            glyphs.add(
                    new GlyphRun.Placed(new Glyph(shape, 0.6, texts.get(i)), 5 + 12.5 * (i % 11), 25 + 25 * (i / 11)));
        }
        Glyph large = new Glyph(Outline.polygon(0, 0, 5, 0.5, 3, 2, 1, 0.5), 5, "L");
        Glyph tooLarge = new Glyph(Outline.polygon(0, 0, 50, 0, 0, 20), 50, "X");
        List<Node> runs = List.of(
                run(20, glyphs),
                run(10, List.of(new GlyphRun.Placed(large, 5, 105))),
                run(1, List.of(new GlyphRun.Placed(tooLarge, 70, 105))));
        Page page = Page.of(runs, new Box(0, 0, 150, 112.5));
        assertAlike(write(page, "--font-format=woff2"), write(page, "--no-fonts"));
    }

    private static GlyphRun run(double size, List<GlyphRun.Placed> glyphs) {
        return new GlyphRun("odd", Matrix.scaling(size, -size), glyphs, Fill.of(Color.BLACK), null);
    }

    private static Path write(Page page, String flag) throws IOException {
        Path file = Files.createTempFile(folder, "page", ".svg");
        AtomicFile.write(file, out -> new SvgWriter(Options.defaults().with(flag)).write(page, 1, out));
        return file;
    }

    private static Path convert(Path input, String flags) {
        Path file = folder.resolve(flags.replaceAll("\\W", "") + ".svg");
        Converter.create()
                .convert(input, Options.defaults().with(flags.split(" ")))
                .figures()
                .get(0)
                .writeTo(file);
        return file;
    }

    /** A browser puts glyphs on whole pixels, so ink may lie one pixel off. */
    private static void assertAlike(Path text, Path paths) {
        BufferedImage one = Browser.get().draw(text, 1000, 750);
        BufferedImage other = Browser.get().draw(paths, 1000, 750);
        assertThat(Arrays.stream(other.getRGB(0, 0, 1000, 750, null, 0, 1000))
                        .filter(rgb -> (rgb & 0xFF) == 0)
                        .count())
                .isGreaterThan(5000);
        assertThat(inkWithoutMatch(one, other)).as("pixels only in the text").isZero();
        assertThat(inkWithoutMatch(other, one)).as("pixels only in the paths").isZero();
    }

    private static int inkWithoutMatch(BufferedImage image, BufferedImage other) {
        int count = 0;
        for (int y = 1; y < image.getHeight() - 1; y++) {
            for (int x = 1; x < image.getWidth() - 1; x++) {
                boolean unmatched = (image.getRGB(x, y) & 0xFF) < 0x40;
                for (int near = 0; unmatched && near < 9; near++) {
                    unmatched = (other.getRGB(x - 1 + near % 3, y - 1 + near / 3) & 0xFF) > 0xE0;
                }
                count += unmatched ? 1 : 0;
            }
        }
        return count;
    }
}
