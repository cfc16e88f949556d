package dev.texsvg.maven.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class MainJobIT {

    @ParameterizedTest
    @EnumSource
    void texSourcesBecomeASiteThatMovesAndAZip(Maven maven) throws IOException {
        Tools.require("latex");
        InvokedProject project = new InvokedProject("main-job", maven);
        Clips.video(project.file("src/site/figures/clip.webm"));
        assertThat(project.build("package", "site"))
                .contains("flow.tex -> flow.svg", "4 sources: 4 converted", "4 sources: 4 cached");
        try (ZipFile zip =
                new ZipFile(project.file("target/main-job-1-figures.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsExactly("clip.svg", "flow.svg", "formula.svg", "index.json", "orbit.svg");
            assertThat(zip.getInputStream(zip.getEntry("flow.svg")))
                    .hasBinaryContent(Files.readAllBytes(project.file("target/site/figures/flow.svg")));
        }
        assertThat(project.file("target/site/figures/clip.svg"))
                .content()
                .contains("data:video/webm")
                .doesNotContain("main-job");

        Browser browser = Browser.get();
        browser.open(project.file("target/site/index.html"), 1000, 1000);
        browser.await("document.querySelector('figure > img[alt=Flow]').naturalWidth > 100");
        assertFormulaSitsOnTheBaseline(browser);
        awaitMotion(browser, "Orbit");
        awaitMotion(browser, "Clip");
    }

    @Test
    void aLargeVideoGoesBesideItsFigureAndAnEditReachesTheSite() throws IOException {
        Tools.require("latex");
        InvokedProject project = new InvokedProject("main-job", Maven.RUNNING);
        Clips.video(project.file("src/site/figures/clip.webm"));
        project.build("site");
        Tools.write(
                project.file("src/site/figures/flow.tex"),
                "\\usepackage{hyperref}\n\\href{../next.html}{\\rule{2in}{2in}}");
        Tools.write(project.file("target/site/next.html"), "<title>Next</title>");
        Matcher copied = Pattern.compile("clip.tex: (\\S+) .* is copied beside the figure")
                .matcher(project.build("package", "site", "-Dtexsvg.options=--max-embed=1k"));
        assertThat(copied.find()).as(project.log()).isTrue();
        assertThat(project.file("target/site/figures/" + copied.group(1)))
                .hasSameBinaryContentAs(project.file("src/site/figures/clip.webm"));
        try (ZipFile zip =
                new ZipFile(project.file("target/main-job-1-figures.zip").toFile())) {
            assertThat(zip.getEntry(copied.group(1))).isNotNull();
        }

        Browser browser = Browser.get();
        browser.open(project.file("target/site/index.html"), 1000, 1000);
        awaitMotion(browser, "Clip");
        WebElement link = browser.driver().findElement(By.cssSelector("figure > object[aria-label=Flow]"));
        browser.await("the link to open in the whole window", () -> {
            new Actions(browser.driver()).moveToElement(link).click().pause(300).perform();
            return "Next".equals(browser.driver().getTitle());
        });
    }

    private static void awaitMotion(Browser browser, String name) {
        WebElement figure = browser.driver().findElement(By.cssSelector("object[aria-label=" + name + "]"));
        Set<String> frames = new HashSet<>();
        browser.await(
                name + " to move", () -> frames.add(figure.getScreenshotAs(OutputType.BASE64)) && frames.size() > 2);
    }

    /** The formula is a rule that reaches 0.7 em above the baseline and 0.3 em below. */
    private static void assertFormulaSitsOnTheBaseline(Browser browser) {
        List<?> edges = (List<?>) browser.evaluate("""
                (image => {
                  const mark = image.insertAdjacentElement('afterend', document.createElement('span'));
                  mark.style.display = 'inline-block';
                  image.parentNode.style.fontSize = '40px';
                  const baseline = mark.getBoundingClientRect().top, box = image.getBoundingClientRect();
                  return [Math.round(baseline - box.top), Math.round(box.bottom - baseline)];
                })(document.querySelector('img[alt=Bar]'))""");
        assertThat(edges.toString()).isEqualTo("[28, 12]");
    }
}
