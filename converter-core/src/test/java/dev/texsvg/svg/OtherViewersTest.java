package dev.texsvg.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Batik;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Renderer;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws figures of 100 by 100 points with Batik and JSVG. A colour is three digits, from 0 for none to 4 for full. */
class OtherViewersTest {
    private static final String RED_TO_BLUE =
            "/ColorSpace/DeviceRGB/Function<</FunctionType 2/N 1/Domain[0 1]/C0[1 0 0]/C1[0 0 1]>>/Extend[true true]";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            glyphs | /Helvetica-Bold 108 selectfont 5 20 moveto (IIIII) show | 000 000 000
            glyphs of two sizes | /Helvetica-Bold 216 selectfont -10 0 moveto (I) show /Helvetica-Bold 108 selectfont 65 20 moveto (I) show | 000 444 000
            a rectangle clips a disc | 50 50 45 0 360 arc clip newpath 40 0 60 100 rectclip 0 0 100 100 rectfill | 444 000 000
            a disc clips a disc | 30 50 30 0 360 arc clip newpath 70 50 30 0 360 arc clip 0 0 100 100 rectfill | 444 000 444
            a far pattern | <</PatternType 1/PaintType 1/TilingType 1/BBox[0 0 60 60]/XStep 60/YStep 60/PaintProc{pop 5 0 30 60 rectfill}>> [1 0 0 1 6e8 6e8] makepattern setpattern 0 0 100 100 rectfill | 000 444 000
            a gradient between circles | <</ShadingType 3/Coords[20 50 30 20 50 90] RED_TO_BLUE>> shfill | 400 400 202
            a gradient that runs inwards | <</ShadingType 3/Coords[20 50 90 20 50 30] RED_TO_BLUE>> shfill | 004 004 202
            large pixels | 100 100 scale 3 1 8 [3 0 0 1 0 0] <ff000000ff000000ff> false 3 colorimage | 400 040 004
            a thin line between pixels | 1 setlinewidth 20 0 moveto 20 100 lineto stroke | 222 444 444
            """)
    void postScriptLooksRight(String name, String program, String colors) {
        assertDrawn(eps(program.replace("RED_TO_BLUE", RED_TO_BLUE)), colors);
    }

    /** A smoothed clip is a filter to Batik, and FOP would put pixels in its PDF instead of paths. */
    @Test
    void batikDoesNotSmoothAClip() {
        Path svg = Svg.of(eps("0 0 20.4 100 rectclip 50 50 45 0 360 arc fill")).writeTo(folder.resolve("a.svg"));
        assertThat(across(Batik.draw(svg, 100, 100)))
                .as("a pixel on the edge is in or out")
                .isIn("000 444 444", "444 444 444");
    }

    @Test
    void rawSvgMayUseThePlainHref() {
        Dvi dvi = Dvi.of(
                "dvisvgm:bbox f 0 0 100bp 100bp",
                "dvisvgm:rawdef <linearGradient id='a'><stop stop-color='red'/></linearGradient>",
                "dvisvgm:rawdef <linearGradient id='b' href='#a'/><rect id='r' width='30' height='100'/>",
                "dvisvgm:raw <use href='#r' x='35' fill='url(#b)'/>");
        assertDrawn(dvi.writeTo(folder.resolve("a.dvi")), "444 400 444");
    }

    @Test
    void theRulesForDarkPagesAreIgnored() {
        Dvi dvi = Dvi.of(
                "dvisvgm:bbox f 0 0 100bp 100bp",
                "dvisvgm:raw <style>.a{fill:#fff}.b{fill:#00f}</style><rect width='30' height='100'/>",
                "dvisvgm:raw <rect class='b' x='35' width='30' height='100'/>");
        for (String flag : List.of("--dark=adapt", "--dark=paper")) {
            assertDrawn(dvi.writeTo(folder.resolve("a.dvi")), "000 004 444", flag);
        }
    }

    @Test
    void aScriptStillFindsThePlainHref() {
        Path dvi = Dvi.of("dvisvgm:raw <script/><use href='#r'/>").writeTo(folder.resolve("a.dvi"));
        assertThat(Svg.of(dvi).text()).contains("<use xlink:href='#r' href='#r'/>");
    }

    @Test
    void aMaskMayGoByOpacity() {
        String pdf = """
                %PDF-1.4
                1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
                2 0 obj <</Type/Pages/Count 1/Kids[3 0 R]>> endobj
                3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 100 100]/Contents 4 0 R
                /Resources<</ExtGState<</M<</SMask<</S/Alpha/G 5 0 R>>>>>>>>>> endobj
                4 0 obj <</Length 31>> stream
                /M gs 1 0 0 rg 0 0 100 100 re f
                endstream endobj
                5 0 obj <</Subtype/Form/BBox[0 0 100 100]/Group<</S/Transparency>>/Length 16>> stream
                40 0 20 100 re f
                endstream endobj
                trailer <</Root 1 0 R>>
                %%EOF
                """;
        assertDrawn(Tools.write(folder.resolve("a.pdf"), pdf), "444 400 444");
    }

    private Path eps(String program) {
        return Tools.write(folder.resolve("a.eps"), "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 100 100\n" + program);
    }

    private void assertDrawn(Path input, String colors) {
        assertDrawn(input, colors, "--optimize=none");
        assertDrawn(input, colors, "--optimize");
    }

    private void assertDrawn(Path input, String colors, String flag) {
        Path svg = Svg.of(input, flag).writeTo(folder.resolve("a.svg"));
        assertThat(across(Batik.draw(svg, 100, 100))).as("Batik, %s", flag).isEqualTo(colors);
        assertThat(across(Renderer.drawWithJsvg(svg, 100, 100)))
                .as("JSVG, %s", flag)
                .isEqualTo(colors);
    }

    /** The colours at 20, 50 and 80 points from the left, halfway up. */
    private static String across(BufferedImage image) {
        return IntStream.of(20, 50, 80)
                .map(x -> image.getRGB(x, 50))
                .mapToObj(rgb -> "" + level(rgb >> 16) + level(rgb >> 8) + level(rgb))
                .collect(Collectors.joining(" "));
    }

    private static long level(int channel) {
        return Math.round(4 * (channel & 0xFF) / 255.0);
    }
}
