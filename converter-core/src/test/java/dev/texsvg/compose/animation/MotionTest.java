package dev.texsvg.compose.animation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.Figure;
import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Stills;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What moves is stored once, and each frame still looks like its page. In the inputs, {@code i} runs from 1 to 5. */
class MotionTest {
    private static final int FRAMES = 5;
    private static final String BOX = "--bbox=-50,-50,50,50";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | i 7 mul i i mul 6 0 360 arc fill
            1 | i 25 mul rotate flag stroke
            1 | 0 0 i i mul 1.7 mul 0 360 arc 2 setlinewidth stroke
            1 | i .3 mul dup scale flag stroke
            1 | 0 0 20 i i mul rectfill
            1 | i 2 mod 2 mul 1 sub 1 scale flag fill
            1 | i 1 sub 4 div 0 0 setrgbcolor flag fill
            1 | i 1 sub 4 div 0 0 setrgbcolor flag stroke
            1 | i 5 div .setfillconstantalpha flag fill
            1 | i 5 div .setstrokeconstantalpha flag stroke
            1 | i setlinewidth flag stroke
            1 | [4 3] 0 setdash i 25 mul rotate flag stroke
            1 | 0 0 moveto 30 0 lineto 30 i 5 mul lineto 0 i 5 mul lineto closepath fill
            1 | i 20 mul rotate 0 i 5 div 0 setrgbcolor /Helvetica 30 selectfont 0 0 moveto (l) show
            2 | i 3 ne {i 5 mul 0 translate} if flag fill i 4 ne {-30 -30 moveto 9 9 rlineto stroke} if
            5 | [4 2] 0 setdash 0 0 i 9 mul 0 360 arc stroke
            5 | 0 0 moveto 30 0 lineto 30 30 lineto i 3 mul 20 lineto 0 30 lineto fill
            5 | 3 setlinewidth 0 0 30 i 8 mul rectstroke
            """)
    void aShapeInPostScript(int paths, String frame) {
        assertStoredAs(paths, postScript(frame));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 | <g transform='rotate(#0)'>FLAG</g>
            1 | <g transform='scale(.0#)'><g transform='scale(20)' stroke='red'>FLAG</g></g>
            1 | <g fill='#0#f' opacity='.#5'>FLAG</g>
            1 | <g stroke='blue' stroke-width='2'><path d='M0 0L#0 0L0-#0Z' fill='none'/></g>
            1 | <path d='M-#0 0h20v20z' fill='#f#0' stroke='#000'/>
            0 | <circle r='9' transform='translate(#0)' fill-opacity='.#9'/>
            5 | <g stroke='blue' stroke-dasharray='3'><path d='M0 0L#0 0L0-#0Z' fill='none'/></g>
            5 | <g stroke='blue' stroke-width='2pt'><path d='M0 0L#0 0L0-#0Z' fill='none'/></g>
            5 | <g style='stroke:blue'><path d='M0 0L#0 0L0-#0Z' fill='none'/></g>
            5 | <clipPath id='c'><circle r='45'/></clipPath><path d='M-#0 0h30v30z' clip-path='url(#c)'/>
            5 | <radialGradient id='g' gradientUnits='userSpaceOnUse' cx='0' cy='0' r='50'><stop/>\
                <stop offset='1' stop-color='red'/></radialGradient><g fill='url(#g)'><path d='M-#0 0h30v30z'/></g>
            """)
    void aShapeInRawSvg(int paths, String frame) {
        Dvi dvi = new Dvi();
        for (int i = 1; i <= FRAMES; i++) {
            // A # that is not the start of a colour or an id stands for the frame's number.
            String markup = frame.replaceAll("(?<!='|url\\()#", Integer.toString(i));
            dvi.page().special("dvisvgm:raw " + markup.replace("FLAG", "<path d='M0 0h30l-5 9 5 9H0z'/>"));
        }
        assertStoredAs(paths, dvi.writeTo(folder.resolve("a.dvi")), BOX);
    }

    @Test
    void shapesThatTurnTogetherShareTheirKeyframes() {
        Path file = postScript("i 11 mul rotate 1 1 9 {9 div 0 0 setrgbcolor 40 rotate flag stroke} for");
        assertStoredAs(9, file);
        assertThat(Svg.of(file, "--animate=1").select("//g[@class]")).hasSize(1);
    }

    @Test
    void manyShortLinesThatGoTheirOwnWaysNeedNoKeyframesOfTheirOwn() {
        Path file = postScript("-40 4 40 {dup 0 moveto i mul 7 mul sin 30 mul i exch rlineto stroke} for");
        assertStoredAs(21 * FRAMES, file);
        assertThat(Svg.of(file, "--animate=1").select("//g[@class]")).hasSize(FRAMES);
    }

    @Test
    void theTrianglesOfAMeshDoNotPassForMovingShapes() {
        Path file = postScript("""
                -48 3 45 {/x exch def x i mul 9 mul sin abs 0 0 setrgbcolor
                x 0 moveto 3 x i 40 mul add sin 9 mul rlineto x 3 mul i 50 mul add sin 9 mul 20 rlineto fill} for""");
        assertThat(Svg.of(file, "--animate=1").select("//style").get(0)).doesNotContain("transform");
    }

    @Test
    void aColourThatBecomesTheCurrentColourIsNotPutInKeyframes() {
        Svg svg = Svg.of(postScript("i 2 mod 0 0 setrgbcolor flag stroke"), "--animate=1", "--currentcolor");
        assertThat(svg.select("//@stroke")).containsOnly("#f00", "currentColor");
        assertThat(svg.select("//style").get(0)).doesNotContain("stroke");
    }

    @Test
    void aSmallPosterDoesNotCostTheLargeFramesTheirDigits() {
        Path file = postScript("10 i 5 sub exp dup scale 20 rotate flag fill");
        Stills.assertSame(
                Stills.at(4.5, Svg.of(file, "--animate=1", "--optimize"), folder),
                Stills.of(Svg.of(file, "--page=5"), folder),
                "the last frame");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--playback=palindrome", "--label=a"})
    void chromiumShowsEachFrameAsItsPage(String flag) {
        Path file = postScript("""
                gsave -25 25 translate 0 0 i 4 mul 0 360 arc i 1 sub 4 div 0 0 setrgbcolor 2 setlinewidth stroke grestore
                gsave 20 -20 translate i 25 mul rotate i 5 div .setfillconstantalpha flag fill grestore
                0 i 1 sub 4 div 0 setrgbcolor /Helvetica 30 selectfont i 5 mul 20 moveto (T) show""");
        Browser browser = Browser.get();
        List<BufferedImage> pages = new ArrayList<>();
        for (Figure page : Svg.convert(file, "--page=1-", "--zoom=-1").figures()) {
            browser.open(Svg.of(page).writeTo(folder.resolve("page.svg")), 200, 200);
            pages.add(browser.screenshot());
        }
        Svg svg = Svg.of(file, "--animate=1", "--zoom=-1", "--optimize", "--poster=2", flag);
        assertThat(svg.select("//path[not(@pointer-events)]")).hasSize(3);
        browser.open(svg.writeTo(folder.resolve("moving.svg")), 200, 200);
        for (int frame : new int[] {4, 0, 3, 1, 2}) {
            browser.evaluate(
                    flag.startsWith("--label")
                            ? "anim.a.pause(), anim.a.frameNum = " + frame
                            : "document.getAnimations().forEach(a => { a.pause(); a.currentTime = %d; })"
                                    .formatted(8000 - 1000 * frame + 500));
            Stills.assertSame(browser.screenshot(), pages.get(frame), "frame " + frame);
        }
    }

    private Path postScript(String frame) {
        return Tools.write(folder.resolve("a.ps"), """
                %%!PS
                /flag {0 0 moveto 30 0 lineto 25 9 lineto 30 18 lineto 0 18 lineto closepath} def
                1 1 %d {/i exch def << /PageSize [100 100] >> setpagedevice gsave 50 50 translate
                %s
                grestore showpage} for
                """.formatted(FRAMES, frame));
    }

    private void assertStoredAs(int paths, Path file, String... flags) {
        Svg plain = Svg.of(file, with(flags, "--animate=1"));
        Svg optimised = Svg.of(file, with(flags, "--animate=1", "--optimize", "--poster=1"));
        List<Figure> pages = Svg.convert(file, with(flags, "--page=1-")).figures();
        for (int frame = 0; frame < FRAMES; frame++) {
            BufferedImage page = Stills.of(Svg.of(pages.get(frame)), folder);
            Stills.assertSame(Stills.at(frame + 0.5, plain, folder), page, "frame " + frame);
            Stills.assertSame(Stills.at(frame + 0.5, optimised, folder), page, "optimised frame " + frame);
            if (frame < 2) {
                Stills.assertSame(Stills.of(frame == 0 ? plain : optimised, folder), page, "poster " + frame);
            }
        }
        assertThat(optimised.select("//path")).hasSize(paths);
    }

    private static String[] with(String[] flags, String... more) {
        List<String> all = new ArrayList<>(List.of(flags));
        all.addAll(List.of(more));
        return all.toArray(String[]::new);
    }
}
