package dev.texsvg.maven.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WatchIT {

    @ParameterizedTest
    @EnumSource
    void aSaveShowsInTheBrowserAndAnErrorBesideTheLastPicture(Maven maven) throws IOException {
        Tools.require("latex");
        Browser browser = Browser.get();
        InvokedProject project = new InvokedProject("watch", maven);
        Path source = project.file("src/site/figures/bar.tex");
        Process watch = project.start("texsvg:watch", "-Dtexsvg.port=0");
        try {
            browser.await("the address", () -> project.log().contains("in a browser") || !watch.isAlive());
            Matcher address =
                    Pattern.compile("Open (http://127\\.0\\.0\\.1:\\d+/)").matcher(project.log());
            assertThat(address.find()).as(project.log()).isTrue();
            browser.open(address.group(1), 900, 500);
            browser.await("document.images[0]?.naturalWidth === 96");

            Tools.write(project.file("src/tex/length.tex"), "\\def\\length{2in}%");
            browser.await("document.images[0]?.naturalWidth === 192");

            Tools.write(source, "% <b>\n$\\rulee$");
            browser.await(
                    "document.querySelector('[role=alert]')?.textContent.includes('bar.tex:2: Undefined control sequence')");
            browser.await(
                    "document.querySelector('mark').textContent.includes('rulee') && document.images[0].naturalWidth === 192");

            Tools.write(source, "$\\rule{3in}{1in}$");
            browser.await("document.images[0]?.naturalWidth === 288 && !document.querySelector('[role=alert]')");
        } finally {
            watch.destroy();
            watch.onExit().join();
        }
    }
}
