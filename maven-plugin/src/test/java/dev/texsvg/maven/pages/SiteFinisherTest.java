package dev.texsvg.maven.pages;

import static dev.texsvg.maven.testing.SampleProject.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.SourceFiles;
import dev.texsvg.maven.testing.SampleProject;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteFinisherTest {

    private static final String FINISHED =
            "<img src=\"figures/flow.svg\" alt=\"%s\" width=\"80\" height=\"40\" class=\"texsvg\""
                    + " style=\"max-width:100%%;height:auto;aspect-ratio:60/30\">";

    private final List<String> warnings = new ArrayList<>();
    private SampleProject project;

    @BeforeEach
    void publishAFigure(@TempDir Path folder) {
        project = new SampleProject(folder);
        project.source("flow.eps", box(60));
        project.publish();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "Shift_JIS"})
    void changesNoOtherByte(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        String before = (encoding.startsWith("UTF") ? "\uFEFF" : "") + "<META charset=" + encoding
                + ">\r\n<P  class=x>§ &nbsp;\r<br/>";
        String after = "\r\n<!-- <img src='figures/flow.svg'> --><img src=other.png>\t";
        Path page = project.file("resources/index.html");
        Files.writeString(page, before + "<IMG alt='§' src=figures/flow.svg />" + after, charset);
        finish();
        assertThat(page).hasBinaryContent((before + FINISHED.formatted("&sect;") + after).getBytes(charset));
    }

    @Test
    void isIdempotentYetFollowsAChangedFigure() {
        String first = finish("index.html", "<p><img src='figures/flow.svg' title='Flow'></p>")
                .html();
        finish();
        assertThat(read("index.html").html()).isEqualTo(first);
        project.publish("--zoom=3", "--title=A <b> & \"c\"", "--description=Long.");
        finish();
        Element image = read("index.html").expectFirst("body > figure > img");
        assertThat(image.attr("width")).isEqualTo("240");
        assertThat(image.attr("alt")).isEqualTo("A <b> & \"c\". Long.");
        assertThat(project.file("work/pages").toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p id=a>@</p>                                     | body > figure#a > img + figcaption
            <p><a href=x>@</a></p>                            | body > figure > a[href=x]:has(img) + figcaption
            <ul><li>@</li></ul>                               | li > figure > img + figcaption
            <figure>@</figure>                                | body > figure > img + figcaption
            <p>See @ here</p>                                 | body:not(:has(figure)) > p > img[title]
            <h2>@</h2>                                        | h2 > img[title]
            <figure>@<figcaption>Own</figcaption></figure>    | body > figure > img[title] + figcaption:contains(Own)
            """)
    void aTitleBecomesACaptionWhereAFigureMayStand(String html, String expected) {
        Document page = finish("index.html", html.replace("@", "<img src=figures/flow.svg title='a <i>'>"));
        assertThat(page.select(expected)).as(page.html()).hasSize(1);
        assertThat(page.select("i, p:empty")).isEmpty();
    }

    @Test
    void keepsTheAuthorsMeasure() {
        Element image = finish("index.html", "<img src=figures/flow.svg width=200 id=f>")
                .expectFirst("img#f");
        assertThat(List.of(image.attr("width"), image.attr("height"))).containsExactly("200", "100");
    }

    @Test
    void findsAFigureByItsEscapedNameAtAnyDepth() {
        project.source("a+b 50% #1.eps", box(30));
        project.publish();
        assertThat(finish("x/y/page.html", "<img src='../../figures/a+b%2050%25%20%231.svg?v=1'>")
                        .select("img[width=40]"))
                .hasSize(1);
    }

    @Test
    void namesEveryMissingFigureAndTheNearest() {
        Tools.write(project.file("resources/figures/drawn.svg"), "<svg/>");
        Tools.write(
                project.file("resources/a.html"),
                "<img src=figures/flwo.svg><img src=figures/drawn.svg><img src=child/figures/x.svg><img src=../figures/x.svg>");
        Tools.write(project.file("resources/sub/b.html"), "<a href=figures/flow.svg>x</a>");
        assertThatThrownBy(this::finish).hasMessage("""
                a.html: there is no figure figures/flwo.svg; the nearest is figures/flow.svg
                sub/b.html: there is no figure figures/flow.svg; the nearest is ../figures/flow.svg""");
    }

    @Test
    void namesHundredsOfMissingFiguresButTheNearestOnlyForTheFirst() {
        Tools.write(
                project.file("resources/a.html"),
                IntStream.range(0, 300)
                        .mapToObj("<img src=figures/%d.svg>"::formatted)
                        .collect(Collectors.joining()));

        assertThatThrownBy(this::finish)
                .hasMessageContaining("figures/49.svg; the nearest is figures/flow.svg")
                .hasMessageContaining("figures/50.svg; correct the path, or add its source")
                .satisfies(failure -> assertThat(failure.getMessage()).hasLineCount(300));
    }

    @Test
    void makesAPlayerOfAllFilesOfOneName() {
        Stream.of("a b.de.mp4", "a b.de.webm", "a b.de.mp3", "a b.en.mp4", "a b.fr.vtt", "a b.jpg", "a bc.mp4")
                .forEach(name -> Tools.write(project.file("resources/media/" + name), "data"));
        Document page = finish(
                "index.html",
                "<p><img src='media/a%20b.de.mp4' alt=Talk></p><a href='media/a%20b.en.mp4' title=Own>x</a><img src=no.mp3>");
        assertThat(page.select("video[controls][poster=media/a%20b.jpg] > source")
                        .eachAttr("type"))
                .containsExactly("video/mp4", "video/webm");
        assertThat(page.expectFirst("track[srclang=fr]").attr("label")).isEqualTo("français");
        assertThat(page.select("a").eachAttr("hreflang")).containsExactly("de", "de", "de", "en");
        assertThat(page.select("a").eachAttr("urn")).hasSize(4).containsOnly("urn:texsvg:media/a%20b");
        assertThat(page.select("a").eachAttr("title"))
                .startsWith("a b.de.mp4 (MP4 video, 4 B)")
                .endsWith("Own");
        assertThat(warnings).singleElement().asString().startsWith("index.html: there is no file no.mp3 to play");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <object><param name=movie value="http://www.youtube.com/v/a-B_1&hl=en&start=5"></param><embed src="//youtube.com/v/a-B_1"></embed></object> | https://www.youtube-nocookie.com/embed/a-B_1?start=5
            <embed src="http://www.youtube.com/p/F00">                          | https://www.youtube-nocookie.com/embed/videoseries?list=PLF00
            <object data="http://vimeo.com/moogaloop.swf?a=b&clip_id=42"></object> | https://player.vimeo.com/video/42
            """)
    void replacesFlash(String flash, String url) {
        Document page = finish("index.html", "<p>a" + flash + "b<embed src=//example.org/youtube.com/v/x></p>");
        assertThat(page.select("iframe[loading=lazy]").eachAttr("src")).containsExactly(url);
        assertThat(page.expectFirst("p").children())
                .extracting(Element::tagName)
                .containsExactly("iframe", "embed");
        assertThat(page.wholeText()).isEqualTo("ab");
    }

    private Document finish(String name, String html) {
        Tools.write(project.file("resources/" + name), html);
        finish();
        return read(name);
    }

    private void finish() {
        new SiteFinisher(project.file("resources"), project.file("work"), warnings::add).finish();
    }

    private Document read(String name) {
        return Jsoup.parse(SourceFiles.readText(project.file("resources/" + name)));
    }
}
