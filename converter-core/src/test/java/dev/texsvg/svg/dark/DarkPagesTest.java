package dev.texsvg.svg.dark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Batik;
import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Medium;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Stills;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows figures of 100 by 100 points with Batik and in Chromium, on a page whose ground is {@link #GROUND}. */
class DarkPagesTest {
    private static final String GROUND = "#203040";
    private static final String INK = "#f0f0f0";
    private static final String PAPER = "#121212";
    private static final String IMG = "<img src='a.svg' width=100 height=100>";
    private static final String INK_AND_PAPER = "0 0 30 100 rectfill 1 setgray 35 0 30 100 rectfill";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {IMG, "<object data='a.svg' width=100 height=100></object>"})
    void aFigureFollowsItsPage(String element) {
        convert(eps(INK_AND_PAPER), "--dark=adapt");
        assertThat(across(element, "dark")).isEqualTo(colors(INK, PAPER, GROUND));
        assertThat(across(element, "light")).isEqualTo(colors("#000000", "#ffffff", GROUND));
    }

    @Test
    void paperAppearsOnlyInTheDark() {
        convert(eps(INK_AND_PAPER), "--dark=paper");
        assertThat(across(IMG, "dark")).isEqualTo(colors("#000000", "#ffffff", "#ffffff"));
        assertThat(across(IMG, "light")).isEqualTo(colors("#000000", "#ffffff", GROUND));
    }

    @ParameterizedTest
    @CsvSource({"DARK_SCREEN, " + INK, "PRINT_OF_A_DARK_PAGE, #000000"})
    void inkIsLightOnlyOnAScreen(Medium medium, String ink) {
        convert(eps(INK_AND_PAPER), "--dark=adapt", "--zoom=.75");

        assertThat(Pixels.at(drawWithBatik(medium, 0), 20, 50)).isEqualTo(ink);
        if (Browser.isInstalled()) {
            BufferedImage shown = medium.emulate(() -> {
                Browser.get().open(folder.resolve("a.svg"), 100, 100);
                return Browser.get().screenshot();
            });
            assertThat(Pixels.at(shown, 20, 50)).isEqualTo(ink);
        }
    }

    @Test
    void aPhotographAndItsLabelStayWhileBitmapInkTurns() {
        convert(eps("""
                gsave 60 100 scale 1 1 8 [1 0 0 1 0 0] <ffcc99> false 3 colorimage grestore 45 40 10 20 rectfill
                70 0 translate 30 100 scale 2 1 8 [2 0 0 1 0 0] <00ff> image
                """), "--dark=adapt", "--optimize");
        assertThat(across(IMG, "dark")).isEqualTo(colors("#ffcc99", "#000000", "#ededed"));
    }

    @Test
    void rawSvgTurnsHoweverItsColorsAreGiven() {
        convert(
                raw("<style>.a{fill:white}</style><rect class='a' fill='black' width='30' height='100'/>"
                        + "<rect x='35' width='30' height='100' style='fill:rgb(0,0,0)'/>"
                        + "<rect x='70' width='30' height='100' fill='currentColor'/>"),
                "--dark=adapt");
        assertInTheDark(colors(PAPER, INK, INK));
    }

    @Test
    void aMaskHidesWhatItHidInTheLight() {
        convert(
                raw("<linearGradient id='g'><stop stop-color='#fff'/></linearGradient><mask id='m'>"
                        + "<rect width='100' height='100' fill='url(#g)'/><rect x='35' width='30' height='100'/></mask>"
                        + "<rect width='100' height='100' mask='url(#m)'/>"),
                "--dark=adapt");
        assertInTheDark(colors(INK, GROUND, INK));
    }

    @Test
    void everyFrameOfAnAnimationTurns() {
        String frame = "%%%%Page: %1$d %1$d\n%2$d setgray %3$d 0 30 100 rectfill showpage\n";
        Path pages = Tools.write(
                folder.resolve("a.ps"),
                "%!PS-Adobe-3.0\n<</PageSize[100 100]>> setpagedevice\n" + frame.formatted(1, 0, 0)
                        + frame.formatted(2, 1, 35));
        convert(pages, "--dark=adapt", "--animate=2", "--bbox=papersize", "--optimize");
        List<String> frames = List.of(colors(INK, GROUND, GROUND), colors(GROUND, PAPER, GROUND));

        assertThat(Stream.of(0.25, 0.75).map(time -> across(drawWithBatik(Medium.DARK_SCREEN, time))))
                .isEqualTo(frames);
        if (Browser.isInstalled()) {
            assertThat(across(IMG, "dark")).contains(GROUND);
            frames.forEach(expected -> Browser.get()
                    .await(expected, () -> across(Browser.get().screenshot()).equals(expected)));
        }
    }

    private Path eps(String program) {
        return Tools.write(folder.resolve("a.eps"), "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 100 100\n" + program);
    }

    private Path raw(String svg) {
        return Dvi.of("dvisvgm:bbox f 0 0 100bp 100bp", "dvisvgm:raw " + svg).writeTo(folder.resolve("a.dvi"));
    }

    private void convert(Path input, String... flags) {
        Svg.of(input, flags).writeTo(folder.resolve("a.svg"));
    }

    private void assertInTheDark(String colors) {
        // Batik takes white in a mask for slightly less than opaque.
        assertThat(across(drawWithBatik(Medium.DARK_SCREEN, 0)).replace("#eeeeef", INK))
                .isEqualTo(colors);
        if (Browser.isInstalled()) {
            assertThat(across(IMG, "dark")).as("in Chromium").isEqualTo(colors);
        }
    }

    /** Batik knows only the selectors of CSS 2 and names in lower case, and passes over sheets without a type. */
    private BufferedImage drawWithBatik(Medium medium, double seconds) {
        String plain = Stills.textAt(seconds, medium, Svg.read(folder.resolve("a.svg")))
                .replace("type=\"\"", "")
                .replace("FILL:", "fill:")
                .replaceAll(":where\\((.*?)\\)|:root|@keyframes.*", "$1");
        return Batik.draw(Tools.write(folder.resolve("plain.svg"), plain), 100, 100, Color.decode(GROUND));
    }

    private String across(String element, String scheme) {
        String page = "<html style='color-scheme:%s;background:%s'><body style='margin:0'>%s"
                .formatted(scheme, GROUND, element);
        Browser.get().open(Tools.write(folder.resolve(scheme + ".html"), page), 100, 100);
        return across(Browser.get().screenshot());
    }

    private static String across(BufferedImage image) {
        return IntStream.of(20, 50, 80).mapToObj(x -> Pixels.at(image, x, 50)).collect(Collectors.joining(" "));
    }

    private static String colors(String... colors) {
        return String.join(" ", colors);
    }
}
