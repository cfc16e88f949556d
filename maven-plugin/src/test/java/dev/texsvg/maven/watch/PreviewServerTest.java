package dev.texsvg.maven.watch;

import static dev.texsvg.maven.testing.SampleProject.box;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.maven.figures.FigureRun;
import dev.texsvg.maven.testing.SampleProject;
import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewServerTest {

    private SampleProject project;
    private PreviewServer server;
    private URI uri;

    @BeforeEach
    void serveAFigure(@TempDir Path folder) {
        project = new SampleProject(folder);
        project.source("a b.eps", box(10));
        FigureRun run = new FigureRun(project.setup().layout(), project.publish(), project.build());
        server = new PreviewServer(0, "texsvg.port", project.file("site"));
        server.update(() -> PreviewPage.of(List.of(run), List.of("a <b> is wrong"), List.of("de")));
        uri = URI.create(server.url());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void servesItsFiguresToItsOwnHostAlone() throws IOException {
        Tools.write(project.output("other.svg"), "<svg/>");
        assertThat(InetAddress.getByName(uri.getHost()).isLoopbackAddress()).isTrue();
        assertThat(get(uri, "/figures/a%20b.svg", "localhost:8300"))
                .startsWith("HTTP/1.1 200")
                .contains("image/svg+xml", "<svg");
        assertThat(get(uri, "/figures/a%20b.svg", "localhost.example")).startsWith("HTTP/1.1 403");
        assertThat(get(uri, "/", "localhost"))
                .containsIgnoringCase("\r\n\r\n<!doctype html>")
                .contains("/figures/a%20b.svg");
        assertThat(get(uri, "/figures/other.svg", "localhost")).startsWith("HTTP/1.1 404");
        assertThat(get(uri, "/figures/../../figures/a%20b.eps", "localhost")).startsWith("HTTP/1.1 404");
        assertThatThrownBy(() -> new PreviewServer(uri.getPort(), "texsvg.port", project.file("site")))
                .hasMessageContaining("choose another with -Dtexsvg.port");
    }

    @Test
    void everyPageShowsTheErrorsAndReloads() throws IOException {
        Tools.write(project.file("site/de/index.html"), "<p>Hallo");
        assertThat(get(uri, "/", "localhost")).startsWith("HTTP/1.1 302").contains("Location: /de/");
        assertThat(get(uri, "/de", "localhost")).contains("Location: /de/");
        assertThat(get(uri, "/de/", "localhost")).contains("<p>Hallo", "a &lt;b&gt; is wrong", "location.reload");
        assertThat(get(uri, "/gone.html", "localhost"))
                .startsWith("HTTP/1.1 404")
                .contains("/de/index.html", "location.reload");
    }

    @Test
    void anOpenPageSwapsANewPictureInWithoutLoadingItselfAgain() {
        Browser browser = Browser.get();
        browser.open(uri + "_texsvg/", 400, 300);
        browser.await("(window.before = document.images[0].naturalWidth) > 0");
        project.source("a b.eps", box(30));
        project.build();

        server.showPictures(List.of("figures/a b.svg"));

        browser.await("document.images[0].naturalWidth > 2 * window.before");
    }

    @Test
    void aPlayerGetsThePartThatItAsksFor() throws IOException {
        Tools.write(project.file("site/talk.mp4"), "0123456789");
        assertThat(get(uri, "/talk.mp4", "localhost\r\nRange: bytes=2-4"))
                .startsWith("HTTP/1.1 206")
                .contains("bytes 2-4/10")
                .endsWith("\n234");
        assertThat(get(uri, "/talk.mp4", "localhost\r\nRange: bytes=8-")).endsWith("\n89");
        assertThat(get(uri, "/talk.mp4", "localhost\r\nRange: bytes=10-")).startsWith("HTTP/1.1 416");
    }

    private static String get(URI server, String path, String host) throws IOException {
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
