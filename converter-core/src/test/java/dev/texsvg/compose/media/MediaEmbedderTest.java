package dev.texsvg.compose.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.Figure;
import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Renderer;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MediaEmbedderTest {
    @TempDir
    Path folder;

    /** The recordings are four seconds of ffmpeg's {@code color} and {@code anullsrc}. */
    @ParameterizedTest
    @CsvSource({"mp4, video/mp4", "webm, video/webm", "ogg, audio/ogg", "mp3, audio/mpeg", "wav, audio/wav"})
    void aRecordingPlaysAndSeeksWithNoOtherFile(String format, String mimeType) throws IOException {
        Path recording = Tools.copy(getClass(), "recording." + format, folder.resolve("misnamed.bin"));
        String content = Base64.getEncoder().encodeToString(Files.readAllBytes(recording));
        Svg svg = Svg.of(player("misnamed.bin#t=1"), "--embed-media");
        Files.delete(recording);

        assertThat(svg.select("//source/@src")).containsExactly("data:" + mimeType + ";base64," + content + "#t=1");
        if (Browser.isInstalled()) {
            Browser browser = Browser.get();
            browser.open(svg.writeTo(folder.resolve("a.svg")), 200, 200);
            browser.await("document.querySelector('video').currentTime > 1.05");
            browser.evaluate("(v => { v.pause(); v.currentTime = 0.5; })(document.querySelector('video'))");
            browser.await("(v => !v.seeking && Math.abs(v.currentTime - 0.5) < 0.1)(document.querySelector('video'))");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <use href='parts.svg#a'/>                                                      | 1
            <foreignObject><iframe src='page.html'/></foreignObject>                       | 1
            <foreignObject><object data='page.html'/></foreignObject>                      | 1
            <foreignObject><iframe src='https://example.org/page.html'/></foreignObject>   | 0
            <g id='a'/><use href='#a'/>                                                    | 0
            """)
    void aLocalDocumentThatStaysOutsideIsAWarning(String raw, int warnings) {
        Path dvi = Dvi.of("dvisvgm:raw " + raw).rule(9, 9).writeTo(folder.resolve("a.dvi"));
        assertThat(Svg.convert(dvi, "--embed-media").diagnostics())
                .hasSize(warnings)
                .allMatch(warning -> warning.text().contains("is not embedded"));
    }

    @Test
    void anImageUsedTwiceIsStoredOnceAndShowsTwice() {
        Pixels.write(folder.resolve("it's 100%.png"), 0xFF0000, 4, 4);
        String image = "dvisvgm:img 10bp 10bp it's 100%.png";
        Svg svg = Svg.of(Dvi.of(image).right(20).special(image).writeTo(folder.resolve("a.dvi")), "--embed-bitmaps");
        assertThat(svg.text()).containsOnlyOnce("base64");
        BufferedImage shown = Renderer.draw(svg.writeTo(folder.resolve("a.svg")), 300, 100);
        assertThat(List.of(Pixels.at(shown, 50, 50), Pixels.at(shown, 150, 50), Pixels.at(shown, 250, 50)))
                .containsExactly("#ff0000", "#ffffff", "#ff0000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"image href='it&apos;s.png'", "s:image href=\"it's.png\"", "feImage href = 'it&#39;s.png'"})
    void aNestedPictureComesAlongHoweverItIsWritten(String tag) {
        Pixels.write(folder.resolve("it's.png"), 0xFF0000, 4, 4);
        Tools.write(
                folder.resolve("outer.svg"),
                "<svg xmlns='%1$s' xmlns:s='%1$s'><%2$s/></svg>".formatted("http://www.w3.org/2000/svg", tag));
        Svg svg = Svg.of(Dvi.of("dvisvgm:img 9 9 outer.svg").writeTo(folder.resolve("a.dvi")), "--embed-bitmaps");
        String url = svg.select("//image/@href").get(0);
        Svg outer = new Svg(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1)));
        assertThat(outer.select("//@href")).singleElement().asString().startsWith("data:image/png;base64,");
    }

    @Test
    void aPictureThatAnEmbeddedSvgFileShowsComesAlong() {
        Pixels.write(folder.resolve("art/red.png"), 0xFF0000, 4, 4);
        String outer = "<svg xmlns='http://www.w3.org/2000/svg' xmlns:x='http://www.w3.org/1999/xlink'"
                + " viewBox='0 0 1 1'><image width='1' height='1' x:href='%s'/></svg>";
        Tools.write(folder.resolve("art/outer.svg"), outer.formatted("red.png"));
        Path file = Dvi.of("dvisvgm:img 10 10 art/outer.svg").writeTo(folder.resolve("a.dvi"));
        BufferedImage shown = Renderer.draw(Svg.of(file, "--embed-media").writeTo(folder.resolve("a.svg")), 40, 40);
        assertThat(Pixels.at(shown, 20, 20)).isEqualTo("#ff0000");

        Tools.write(folder.resolve("art/outer.svg"), outer.formatted("outer.svg"));
        assertThatThrownBy(() -> Svg.of(file, "--embed-media")).hasMessageContaining("cannot be embedded");
    }

    @Test
    void aRemoteUrlStaysAndWithoutTheFlagSoDoesALocalOne() {
        assertThat(Svg.of(player("https://example.org/a.mp4"), "--embed-media").select("//@src"))
                .containsExactly("https://example.org/a.mp4");
        Tools.write(folder.resolve("a.mp3"), "ID3");
        assertThat(Svg.of(player("a.mp3"), "--embed-bitmaps").select("//@src")).containsExactly("a.mp3");
    }

    @Test
    void aMissingFileIsAnErrorAndAnUnplayableOneAWarning() {
        assertThatThrownBy(() -> Svg.of(player("gone.mp4"), "--embed-media"))
                .hasMessageStartingWith("a.dvi, page 1: cannot find \"gone.mp4\"");
        Tools.write(folder.resolve("old.avi"), "RIFF....AVI LIST");
        assertThat(Svg.convert(player("old.avi"), "--embed-media").diagnostics())
                .singleElement()
                .asString()
                .contains("old.avi", "cannot show or play");
    }

    @Test
    void aLargeRecordingBecomesACompanion() {
        Path sound = Tools.write(folder.resolve("media/long song.mp3"), "ID3" + "x".repeat(2000));
        Figure figure = Svg.convert(player("media/long song.mp3"), "--embed-media", "--max-embed=1k")
                .figures()
                .get(0);
        assertThat(figure.companions()).isEqualTo(Map.of("long song.mp3", sound));
        assertThat(Svg.of(figure).select("//@src")).containsExactly("long%20song.mp3");
    }

    @Test
    void aFileOutsideTheProjectIsRefusedHoweverItIsNamed(@TempDir Path outside) throws IOException {
        Path secret = Tools.write(outside.resolve("secret.mp3"), "ID3");
        Tools.link(folder.resolve("link.mp3"), secret);
        for (String name : List.of(
                secret.toString(),
                secret.toUri().toString(),
                folder.relativize(secret).toString(),
                "link.mp3")) {
            assertThatThrownBy(() -> Svg.of(player(name), "--embed-media")).hasMessageContaining("--allow-read");
        }
        assertThat(Svg.of(player("link.mp3"), "--embed-media", "--allow-read=" + outside)
                        .text())
                .contains("base64,SUQz");
    }

    private Path player(String url) {
        return Dvi.of(
                        "dvisvgm:bbox 64bp 48bp",
                        "dvisvgm:raw <foreignObject y='-48' width='64' height='48'>"
                                + "<video xmlns='http://www.w3.org/1999/xhtml' autoplay='' muted=''><source src='" + url
                                + "'/></video></foreignObject>")
                .writeTo(folder.resolve("a.dvi"));
    }
}
