package dev.texsvg.compose.animation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.Conversion;
import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Stills;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;

/** Most inputs imitate the package's markup, and the statements by which its script tells its options. */
class AnimatePackageTest extends AnimationFixture {
    private static final String AUTOPLAY = "function onvisible(){ if(a0_playsRight){a0_playFwd();} }";
    private static final String LOOP = "if(a0_playing){a0_seekFrame(0);}";
    private static final String BOX = "--bbox=0,0,30,30";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RGBBBB | a0_fps=1;
            RRGGBB | a0_fps=.5;
            RGBRGB | a0_fps=1; if(a0_playing){a0_seekFrame(0);}
            RGBGRG | a0_fps=1; if(a0_playing){a0_seekFrame(a0_idx-1);}
            RGGBRG | a0_nFpsAt=new Array(1,0.5,1); a0_fps=1; if(a0_playing){a0_seekFrame(0);}
            RGGGBB | a0_pauseAt[1]=1; a0_fps=1;
            RGGGBB | a0_nFpsAt=new Array(1,0,1); a0_fps=1;
            RRRRRR | a0_fps=1e-6;
            """)
    void itPlaysAsItsScriptWould(String frames, String statements) throws Exception {
        assertThat(played(Svg.of(document(0, statements + AUTOPLAY), BOX))).isEqualTo(frames);
    }

    @ParameterizedTest
    @CsvSource({"0, R", "2, B", "-1, -"})
    void thePosterShowsWithoutCssAndUntilTheReaderStartsIt(int poster, String shown) throws Exception {
        Svg started = Svg.of(document(poster, "a0_fps=1;" + AUTOPLAY), BOX);
        assertThat(letterOf(Stills.of(started, folder))).isEqualTo(shown);
        assertThat(played(started)).isEqualTo("RGBBBB");
        assertThat(played(Svg.of(document(poster, "a0_fps=1;"), BOX))).isEqualTo(shown.repeat(6));
    }

    @Test
    void itsFramesShareOneShape() {
        Svg svg = Svg.of(document(0, "a0_fps=1;"), BOX);
        assertThat(svg.select("//path")).hasSize(1);
        assertThat(svg.select("//use")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            false | ""                                 | ""
            true  | x.addEventListener('mouseup',up);  | ""
            true  | anim['a']={};                      | ""
            true  | a0_pauseAt[1]=1;                   | ""
            true  | a0_usrJS[1]=go;                    | ""
            true  | ""                                 | <g class='annot' onmousedown='a0_stopFirst()'/>
            true  | ""                                 | <script>a0_pause()</script>
            """)
    void theScriptStaysIfItDoesMoreThanPlay(boolean stays, String statement, String markup) {
        Conversion conversion = Svg.convert(document(0, "a0_fps=1;" + statement + AUTOPLAY, markup), BOX);
        assertThat(conversion.figures().get(0).isInteractive()).isEqualTo(stays);
        assertThat(Svg.of(conversion.figures().get(0)).text().contains("a0_fps"))
                .isEqualTo(stays);
    }

    @Test
    void itStillPlaysUnderSafe() throws Exception {
        Conversion conversion = Svg.convert(document(0, "a0_fps=1;anim['a']={};" + LOOP + AUTOPLAY), BOX, "--safe");
        assertThat(conversion.diagnostics()).singleElement().asString().contains("--safe took out <script>");
        assertThat(conversion.figures().get(0).isInteractive()).isFalse();
        assertThat(played(Svg.of(conversion.figures().get(0)))).isEqualTo("RGBRGB");
    }

    @ParameterizedTest
    @CsvSource({"a0_fps=fast;", "a0_fps=1;a0_fr[1].remove();"})
    void aScriptThatIsNotUnderstoodKeepsItsFrames(String statements) {
        Svg svg = Svg.of(document(0, statements + AUTOPLAY), BOX);
        assertThat(svg.select("//g[@class='ocg']/use")).hasSize(3);
        assertThat(svg.select("//style")).isEmpty();
    }

    @Test
    void anIdThatIsUsedOutsideTheFramesStays() {
        Svg svg = Svg.of(document(0, "a0_fps=1;", "<use xlink:href='#shape1'/>"), BOX);
        assertThat(svg.select("//path/@id")).containsExactly("shape1");
    }

    @Test
    void theRealPackagePlaysInAnImgAndObeysItsScriptInAnObject() {
        Tools.require("latex");
        Tools.write(folder.resolve("t.txt"), "::2x0\n::0\n:5:1\n");
        Path source = Tools.write(folder.resolve("a.tex"), """
                \\documentclass{standalone}\\usepackage{color,animate}
                \\def\\square#1{\\textcolor{#1}{\\rule{45bp}{45bp}}}
                \\def\\play#1{\\begin{animateinline}[#1]{4}
                \\square{red}\\newframe\\square{green}\\newframe\\square{blue}\\end{animateinline}}
                \\begin{document}\\play{autoplay,palindrome,poster=last,label=a}%
                \\play{controls=step,poster=none,label=b,timeline=t.txt}\\play{autoplay,nomouse}\\end{document}
                """);
        Path file = animate(source, "--optimize");
        assertThat(Svg.read(file).select("//script")).hasSize(2);
        Browser browser = Browser.get();
        browser.open(Tools.write(folder.resolve("img.html"), "<body style='margin:0'><img src='out.svg'>"), 300, 100);
        Set<String> seen = new HashSet<>();
        browser.await("all three frames", () -> seen.add(shownColor()) && seen.containsAll(List.of(RED, GREEN, BLUE)));
        browser.await("the end of the third", () -> colorAt(150).equals(BLUE));
        assertThat(colorAt(90)).isEqualTo("#ffffff");

        browser.open(
                Tools.write(folder.resolve("object.html"), "<body style='margin:0'><object data='out.svg'></object>"),
                300,
                100);
        browser.driver().switchTo().frame(browser.driver().findElement(By.tagName("object")));
        browser.await("window.anim?.a?.isPlaying && anim.b");
        assertThat(colorAt(90)).isEqualTo("#ffffff");
        for (int frame : new int[] {2, 0, 1}) {
            browser.evaluate("anim.a.pause(), anim.a.frameNum = anim.b.frameNum = " + frame);
            assertThat(shownColor()).isEqualTo(List.of(RED, GREEN, BLUE).get(frame));
            assertThat(colorAt(90)).isEqualTo(List.of(BLUE, RED, GREEN).get(frame));
        }
        browser.driver().findElement(By.cssSelector("[onmousedown*=stepBwd]")).click();
        browser.driver().findElement(By.id("anm0")).click();
        assertThat(colorAt(90)).isEqualTo(BLUE);
        browser.await("a change of frame", () -> shownColor().equals(BLUE));
    }

    private static String colorAt(int x) {
        return Pixels.at(Browser.get().screenshot(), x, 20);
    }

    private String played(Svg svg) throws Exception {
        StringBuilder letters = new StringBuilder();
        for (int second = 0; second < 6; second++) {
            letters.append(letterOf(Stills.at(second + 0.5, svg, folder)));
        }
        return letters.toString();
    }

    private static String letterOf(BufferedImage still) {
        return switch (Pixels.at(still, Stills.SIZE / 2, Stills.SIZE / 2)) {
            case RED -> "R";
            case GREEN -> "G";
            case BLUE -> "B";
            default -> "-";
        };
    }

    private Path document(int poster, String statements, String... moreMarkup) {
        StringBuilder forms = new StringBuilder();
        StringBuilder frames = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            forms.append("<defs><g transform='translate(-90)' id='_obj%1$d' class='xform'>".formatted(i))
                    .append("<path id='shape%d' d='M%d 0h20v30h-20z' fill='%s'/></g></defs>"
                            .formatted(i, i, List.of(RED, GREEN, BLUE).get(i)));
            frames.append("<g id='_0.%d' class='ocg'%s>".formatted(i, i == poster ? "" : " visibility='hidden'"))
                    .append("<use x='90' xlink:href='#_obj%d'/></g>".formatted(i));
        }
        String script = """
                <defs><script><![CDATA[if(!a0_fr){
                var ocg=document.getElementsByClassName('ocg'); for(;;){ if(own){ a0_fr[ocgName[1]]=ocg[i]; } }
                a0_fr[f].setAttribute('visibility','visible'); %s }]]></script></defs>""".formatted(statements);
        return Dvi.of("dvisvgm:raw " + forms + frames + script + String.join("", moreMarkup))
                .writeTo(folder.resolve("a.dvi"));
    }
}
