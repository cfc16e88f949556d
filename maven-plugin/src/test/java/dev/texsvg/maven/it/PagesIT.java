package dev.texsvg.maven.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The finished pages, the players and the gallery of one site. */
@ParameterizedClass
@EnumSource(Maven.class)
class PagesIT {

    private static InvokedProject project;

    @Parameter
    Maven maven;

    @BeforeParameterizedClassInvocation
    static void buildTheSite(Maven maven) throws IOException {
        project = new InvokedProject("pages", maven);
        Path media = project.file("src/site/resources/media");
        Clips.video(media.resolve("talk.webm"));
        Clips.video(media.resolve("talk.png"), "-frames:v", "1", "-pix_fmt", "rgb24");
        Clips.video(media.resolve("talk.mp4"), "-c:v", "mpeg4");
        Clips.video(media.resolve("old.mp4"), "-c:v", "mpeg4");
        Clips.sound(media.resolve("tone.wav"));
        project.build("site");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "guide/deep/asciidoc.html", "guide/apt.html", "guide/xdoc.html"})
    void everyMarkupGetsSizesAndCaptions(String name) {
        Document page = project.page("target/site/" + name);
        assertThat(page.select("img[src$=figures/wide.svg][width=1200][height=200]"))
                .as(page.html())
                .hasSize(1);
        assertThat(page.select("figcaption, .imageblock > .title").eachText())
                .anyMatch(text -> text.endsWith("A wide bar"));
    }

    @Test
    void figuresShrinkToAPhone() {
        Browser browser = open("index.html", 360);
        browser.await(
                "[...document.querySelectorAll('.texsvg, video, iframe')].every(each => each.getBoundingClientRect().right <= 360)");
        assertThat(
                        browser.evaluate(
                                "(box => Math.round(box.width / box.height))(document.querySelector('.texsvg').getBoundingClientRect())"))
                .isEqualTo(6L);
        assertThat(browser.evaluate("document.querySelector('iframe[loading=lazy]').src"))
                .isEqualTo("https://player.vimeo.com/video/42");
    }

    @Test
    void aPlayerTakesTheSourceThatPlaysOrElseShowsLinks() {
        Browser browser = open("index.html", 1000);
        browser.await("document.querySelector('[aria-label=Talk]').videoWidth === 320");
        browser.evaluate("document.querySelector('[aria-label=Talk]').play()");
        browser.await("document.querySelector('[aria-label=Talk]').currentTime > 0.2");
        browser.await("document.querySelector('[aria-label=Tone]').duration === 1");
        browser.await("!document.querySelector('[aria-label=Old]').checkVisibility()");
        assertThat(shown(browser, ".texsvg-downloads a"))
                .extracting(link -> link.getDomAttribute("href"))
                .containsExactly("media/old.mp4");
    }

    @Test
    void theGalleryWorksByKeyboard() {
        Browser browser = open("gallery.html", 1000);
        browser.driver().findElement(By.cssSelector(".texsvg-gallery input")).sendKeys("sqre");
        assertThat(shown(browser, ".texsvg-card .texsvg-name"))
                .extracting(WebElement::getText)
                .containsExactly("shapes/square.svg");
        press(browser, Keys.BACK_SPACE.toString().repeat(4), Keys.TAB, Keys.ENTER);
        assertThat(shown(browser, "dialog .texsvg-name"))
                .extracting(WebElement::getText)
                .containsExactly("blink.svg");
        press(browser, Keys.ARROW_LEFT);
        assertThat(shown(browser, "dialog .texsvg-caption").get(0).getText()).startsWith("A <wide> [bar]. ");
        assertThat(shown(browser, "dialog .texsvg-comment")).isNotEmpty();
        press(browser, Keys.ESCAPE);
        browser.await("document.activeElement.ariaLabel === 'Enlarge wide.svg'");
        press(browser, Keys.TAB, Keys.TAB, Keys.ENTER);
        browser.await("document.querySelector('output').value === 'Markdown copied'");
        WebElement filter = browser.driver().findElement(By.cssSelector(".texsvg-gallery input"));
        filter.sendKeys(Keys.chord(Keys.CONTROL, "v"));
        assertThat(filter.getDomProperty("value")).isEqualTo("![A \\<wide> \\[bar\\]](figures/wide.svg)");
    }

    @Test
    void theGalleryHighlightsASourceWhenItIsOpened() {
        Browser browser = open("gallery.html", 1000);
        String text = "document.querySelector('details code').textContent";
        Object plain = browser.evaluate(text);

        shown(browser, "summary").get(0).click();

        browser.await("document.querySelector('details[open] .texsvg-number')");
        assertThat(browser.evaluate(text)).isEqualTo(plain);
    }

    @Test
    void theGalleryShowsBothSchemes() {
        Browser browser = open("gallery.html", 1000);
        String scheme = "getComputedStyle(document.querySelector('.texsvg-card .texsvg')).colorScheme";
        assertThat(browser.evaluate(scheme)).isEqualTo("light");
        shown(browser, "[name=dark]").get(0).click();
        assertThat(browser.evaluate(scheme)).isEqualTo("dark");
        assertThat(shown(browser, "[name=dark][aria-pressed=true]")).hasSize(1);
    }

    @Test
    void theGalleryFitsAPhoneAndNeedsNoScript() {
        Browser.get().driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            Browser browser = open("gallery.html", 360);
            assertThat(shown(browser, ".texsvg-gallery :is(button, input)")).isEmpty();
            assertThat(shown(browser, ".texsvg-card"))
                    .hasSize(3)
                    .allMatch(card -> card.getRect().x + card.getRect().width <= 360);
            assertThat(shown(browser, ".texsvg-card a[download]")).hasSize(3);
            assertThat(
                            browser.evaluate(
                                    "[...document.querySelectorAll('.texsvg-caption')].some(text => text.scrollHeight > text.clientHeight + 9)"))
                    .as("the long caption is clamped")
                    .isEqualTo(true);
        } finally {
            Browser.get().driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    private static Browser open(String page, int width) {
        Browser.get().open(project.file("target/site/" + page), width, 900);
        return Browser.get();
    }

    private static List<WebElement> shown(Browser browser, String selector) {
        return browser.driver().findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .toList();
    }

    private static void press(Browser browser, CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }
}
