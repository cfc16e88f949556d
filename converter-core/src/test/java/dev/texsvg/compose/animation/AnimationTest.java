package dev.texsvg.compose.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Medium;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Stills;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnimationTest extends AnimationFixture {
    @Test
    void theFramesChangeInsideAnImgWithNoScript() {
        Path file = animate(colors(), "--animate=3", "--optimize");
        assertThat(Svg.read(file).text()).doesNotContain("<script");
        assertThat(Svg.convert(colors(), "--animate=3").figures())
                .singleElement()
                .matches(figure -> !figure.isInteractive());
        assertThat(Stream.of(0.1, 0.5, 0.9).map(time -> colorOf(Stills.at(time, Svg.read(file), folder))))
                .containsExactly(RED, GREEN, BLUE);
        if (Browser.isInstalled()) {
            Browser.get().draw(file, 180, 60);
            Set<String> seen = new HashSet<>();
            Browser.get().await("all three frames", () -> seen.add(shownColor()) && seen.size() == 3);
            assertThat(seen).containsExactlyInAnyOrder(RED, GREEN, BLUE);
        }
    }

    @Test
    void aFrameInAFormatThatCannotBeReadIsLostContent() {
        Path frames = folder.resolve("walk.frames");
        Pixels.write(frames.resolve("1.png"), 0, 4, 4);
        Tools.write(frames.resolve("_1.webp"), "");
        Tools.write(frames.resolve("1.log"), "");
        assertThat(Svg.convert(frames).diagnostics()).isEmpty();
        Tools.write(frames.resolve("2.webp"), "");
        assertThatThrownBy(() -> Svg.convert(frames)).hasMessageContaining("\"2.webp\" cannot be a frame");
    }

    @ParameterizedTest
    @CsvSource({
        "--playback=loop, RGBRGB",
        "--poster=last, RGBRGB",
        "--poster=none, RGBRGB",
        "--playback=once, RGBBBB",
        "--playback=palindrome, RGBGRG",
        "--every=2, RBRBRB",
        "--page=2-, GBGBGB",
        "--frame-rate=1:0.5, RGGBRG",
        "--frame-pause=0:3, RRRRGB",
        "--frame-pause=2, RGBBBR"
    })
    void eachSecondShowsTheFrameThatTheFlagAsksFor(String flag, String frames) {
        String[] expected = frames.chars()
                .mapToObj(c -> c == 'R' ? RED : c == 'G' ? GREEN : BLUE)
                .toArray(String[]::new);

        assertEachSecondShows(animate(colors(), "--animate=1", flag), Medium.SCREEN, expected);
    }

    @ParameterizedTest
    @CsvSource({"first, #ff0000", "1, #00ff00", "last, #0000ff", "none, #ffffff"})
    void thePosterShowsUnderReducedMotionInPrintAndWithoutCss(String poster, String color) {
        Path file = animate(colors(), "--animate=1", "--poster=" + poster);

        assertEachSecondShows(file, Medium.SCREEN_WITH_REDUCED_MOTION, color, color);
        assertEachSecondShows(file, Medium.PRINT, color, color);
        assertThat(colorOf(Stills.of(Svg.read(file), folder))).isEqualTo(color);
        if (Browser.isInstalled()) {
            Browser.get().evaluate("document.querySelector('style').remove()");
            assertThat(shownColor()).isEqualTo(color);
        }
    }

    @Test
    void whatFramesShareIsStoredOnce() {
        Dvi dvi = new Dvi();
        for (int i = 1; i <= 12; i++) {
            dvi.page().special("""
                    dvisvgm:raw <clipPath id='c%1$d'><path d='M0-50h55V0H0z'/></clipPath><g clip-path='url(#c%1$d)'>
                    <linearGradient id='g%1$d'><stop stop-color='red'/><stop offset='1' stop-color='blue'/></linearGradient>
                    <path d='M0-9h60v9H0z' fill='url(#g%1$d)'/><path d='M0-30q30-50 60 0' fill='none' stroke='teal'/>
                    <path d='M%2$d-20l4-4 4 4-4 4z'/></g>""".formatted(i, 4 * i));
        }
        Path file = dvi.writeTo(folder.resolve("dot.dvi"));
        Svg svg = Svg.of(file, "--animate=1", "--bbox=0,-60,60,0");
        Svg fifth = Svg.of(file, "--page=5", "--bbox=0,-60,60,0");
        assertThat(svg.select("//path")).hasSameSizeAs(fifth.select("//path"));
        assertThat(svg.select("//linearGradient")).hasSameSizeAs(fifth.select("//linearGradient"));
        assertThat(svg.select("//@id")).doesNotHaveDuplicates();
        Stills.assertSame(Stills.at(4.5, svg, folder), Stills.of(fifth, folder), "the fifth frame");
    }

    @Test
    void theContentOfGroupsThatRepeatIsStoredOnce() {
        String shape = "<path d='M0 0" + "l1 1".repeat(60) + "'/>";
        Dvi dvi = Dvi.of(
                "dvisvgm:raw <g transform='rotate(1)'>" + shape + "</g><g transform='rotate(2)'>" + shape + "</g>");
        Svg svg = Svg.of(dvi.page().writeTo(folder.resolve("a.dvi")), "--animate=1");
        assertThat(svg.select("//path")).hasSize(1);
        assertThat(svg.select("//g[@transform]/use")).hasSize(2);
    }

    @Test
    void aFolderOfMixedFilesPlaysInTheOrderOfTheirNumbersAndTheirIdsDoNotClash() {
        Path frames = folder.resolve("mixed.frames");
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='80' height='80'><linearGradient id='a'>"
                + "<stop stop-color='%s'/></linearGradient><rect width='80' height='80' fill='url(#a)'/></svg>";
        Tools.write(frames.resolve("f2.svg"), svg.formatted(RED));
        Tools.write(frames.resolve("f9.SVG"), svg.formatted(GREEN));
        Pixels.write(frames.resolve("f10.png"), 0xFF, 80, 80);
        Dvi.of().right(500).rule(60, 60).writeTo(frames.resolve("f11.dvi"));
        Pixels.write(frames.resolve("_included1.png"), 0, 1, 1);
        Tools.write(folder.resolve("mixed.options"), "--animate=1");
        assertEachSecondShows(animate(frames), Medium.SCREEN, RED, GREEN, BLUE, "#000000", RED);
        assertThat(Svg.read(folder.resolve("out.svg")).viewBox()).isEqualTo("0 0 60 60");
    }

    @Test
    void aTimelineStacksThePages() {
        Tools.write(folder.resolve("t.txt"), "::2x0 % stays\n::0\n:0.5:\n::c;1\n");
        Path file = animate(colors(), "--animate=1", "--timeline=t.txt");

        assertEachSecondShows(file, Medium.SCREEN, BLUE, RED, BLUE, BLUE, GREEN, GREEN, BLUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--poster=3", "--frame-rate=1-3:5", "--frame-pause=3"})
    void aFrameThatIsNotThereIsAnError(String flag) {
        assertThatThrownBy(() -> Svg.convert(colors(), "--animate=1", flag))
                .hasMessageEndingWith("names frame 3; choose one from 0 to 2");
    }

    @ParameterizedTest
    @CsvSource({"red, 0", "blue, 1"})
    void styleSheetsThatDifferBetweenFramesAreAWarning(String second, int warnings) {
        Dvi dvi = new Dvi();
        for (String color : List.of("red", second)) {
            dvi.page()
                    .special("dvisvgm:raw <style>rect { fill: " + color + " }</style>")
                    .rule(9, 9);
        }
        assertThat(Svg.convert(dvi.writeTo(folder.resolve("a.dvi")), "--animate=2")
                        .diagnostics())
                .hasSize(warnings)
                .allMatch(warning -> warning.text().contains("<style>"));
    }

    /** Frames are compared by hashes, so what a hash left out would be lost from the second frame. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 setlinecap                    | //@stroke-linecap
            1 setlinejoin                   | //@stroke-linejoin
            [2 1] 0 setdash                 | //@stroke-dasharray
            0 0 5 5 rectclip                | //@clip-path
            """)
    void framesThatDifferInOnePropertyAreBothKept(String change, String attribute) {
        String line = " 1 1 moveto 9 1 lineto 5 9 lineto stroke showpage ";
        Path file = Tools.write(folder.resolve("a.ps"), "%!PS\n" + line + change + line);
        Svg svg = Svg.of(file, "--animate=1");
        assertThat(svg.select("//path[@stroke]")).hasSize(2);
        assertThat(svg.select(attribute)).hasSize(1);
    }

    private void assertEachSecondShows(Path file, Medium medium, String... colors) {
        double[] seconds =
                IntStream.range(0, colors.length).mapToDouble(i -> i + 0.5).toArray();
        assertThat(Arrays.stream(seconds).mapToObj(time -> colorOf(Stills.at(time, medium, Svg.read(file), folder))))
                .containsExactly(colors);
        if (Browser.isInstalled()) {
            Browser.get().open(file, 240, 80);
            assertThat(medium.emulate(() -> colorsAt(20, 20, seconds)))
                    .as("in Chromium")
                    .containsExactly(colors);
        }
    }
}
