package dev.texsvg.font.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.font.opentype.OpenTypeFile;
import dev.texsvg.page.AwtShapes;
import dev.texsvg.page.Box;
import dev.texsvg.page.FillRule;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Outline;
import dev.texsvg.testing.Browser;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebFontTest {
    private static final WebGlyph SQUARE = new WebGlyph(Outline.rectangle(new Box(0.1, -0.2, 0.6, 0.7)), 0.75);

    /** The fit may miss by 1.25 units, and rounding the points and dropping implied ones by 0.71 each. */
    @Property(tries = 60, seed = "1")
    void anyOutlineReadsBackWithinThreeUnits(@ForAll long seed) {
        Random random = new Random(seed);
        double size = Math.pow(10, random.nextDouble() - 0.5);
        double[] p = random.doubles(10, -size, size).toArray();
        Outline.Builder drawn = new Outline.Builder();
        drawn.moveTo(p[0], p[1]);
        drawn.curveTo(p[2], p[3], p[4], p[5], p[6], p[7]);
        drawn.lineTo(p[8], p[9]);
        drawn.close();
        Glyph read = readBack(Map.of("x", new WebGlyph(drawn.build(), size)), "x");
        assertThat(read.advance()).isCloseTo(size, within(0.00051));

        for (double t = 0; t <= 1; t += 0.05) {
            double s = 1 - t;
            double x = s * s * s * p[0] + 3 * s * t * (s * p[2] + t * p[4]) + t * t * t * p[6];
            double y = s * s * s * p[1] + 3 * s * t * (s * p[3] + t * p[5]) + t * t * t * p[7];
            assertThat(distance(read.outline(), x, y)).isLessThan(0.003);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "∑", "漢", "𝒜"})
    void charactersOfAllPlanesFindTheirGlyphs(String text) {
        Map<String, WebGlyph> glyphs = new HashMap<>(
                Map.of("a", WebGlyph.BLANK, "b", WebGlyph.BLANK, "∑", WebGlyph.BLANK, "fi", WebGlyph.BLANK));
        glyphs.put(text, SQUARE);
        assertThat(readBack(glyphs, text).bounds().height()).isCloseTo(0.9, within(1e-9));
    }

    @Test
    void ligaturesAreSubstitutions() throws IOException {
        byte[] file = new WebFont(Map.of("ff", SQUARE, "ffi", new WebGlyph(Outline.EMPTY, 0.9))).trueType();
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            int f = font.getUnicodeCmapLookup().getGlyphId('f');
            int i = font.getUnicodeCmapLookup().getGlyphId('i');
            int ffi = font.getGsubData().getFeature("liga").getReplacementForGlyphs(List.of(f, f, i));
            assertThat(font.getAdvanceWidth(ffi)).isEqualTo(900);
        }
    }

    @Test
    void theFileSumsToTheMagicNumber() {
        IntBuffer words =
                ByteBuffer.wrap(new WebFont(Map.of("a", SQUARE)).trueType()).asIntBuffer();
        assertThat(IntStream.range(0, words.limit()).map(words::get).sum()).isEqualTo(0xB1B0AFBA);
    }

    @Test
    void chromiumsSanitiserTakesEveryFormatFromBlankToFull() {
        Map<String, WebGlyph> full = new HashMap<>(Map.of("ffi", SQUARE, "𝒜", SQUARE));
        IntStream.range(0, WebFont.MOST_CHARACTERS).forEach(i -> full.put(Character.toString(0x4E00 + 2 * i), SQUARE));
        Browser.get().open("about:blank", 100, 100);
        for (WebFont font : List.of(new WebFont(Map.of(" ", WebGlyph.BLANK)), new WebFont(full))) {
            for (byte[] file : List.of(font.trueType(), font.woff(), font.woff2())) {
                assertThat(loads(file))
                        .as("%s of %d bytes", new String(file, 0, 4, US_ASCII), file.length)
                        .isEqualTo(true);
                assertThat(loads(Arrays.copyOf(file, file.length / 2))).isEqualTo(false);
            }
        }
    }

    private static double distance(Outline outline, double x, double y) {
        double nearest = Double.MAX_VALUE;
        double[] from = new double[6];
        for (PathIterator path = AwtShapes.toAwt(outline, FillRule.NON_ZERO).getPathIterator(null, 1e-5);
                !path.isDone();
                path.next()) {
            double[] to = new double[6];
            if (path.currentSegment(to) == PathIterator.SEG_LINETO) {
                nearest = Math.min(nearest, Line2D.ptSegDist(from[0], from[1], to[0], to[1], x, y));
            }
            from = to;
        }
        return nearest;
    }

    private static Object loads(byte[] file) {
        String url = "url(data:font/ttf;base64," + Base64.getEncoder().encodeToString(file) + ")";
        return Browser.get().evaluate("new FontFace('f', '" + url + "').load().then(() => true, () => false)");
    }

    private static Glyph readBack(Map<String, WebGlyph> glyphs, String text) {
        OpenTypeFile font = OpenTypeFile.read(new WebFont(glyphs).trueType(), 0, "written.ttf");
        return font.glyph(font.idOfCharacter(text.codePointAt(0)));
    }
}
