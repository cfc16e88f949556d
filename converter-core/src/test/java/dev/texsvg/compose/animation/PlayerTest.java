package dev.texsvg.compose.animation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Stills;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class PlayerTest extends AnimationFixture {
    @Test
    void theButtonsDoWhatTheirNamesSay() {
        open("--controls", "--paused", "--poster=1");
        assertThat(shownColor()).isEqualTo(GREEN);
        assertThat(Stream.of("Next frame", "Next frame", "Last frame", "Previous frame", "First frame")
                        .map(this::colorAfter))
                .containsExactly(BLUE, RED, BLUE, GREEN, RED);
        named("Faster").click();
        assertThat(state("speed + ' ' + a.dt")).isEqualTo("1.25 200");
        named("Normal speed").click();
        named("Slower").click();
        assertThat(state("speed")).isEqualTo("0.8");
        named("Play backwards").click();
        assertThat(state("isPlaying + ' ' + a.playsFwd")).isEqualTo("true false");
        named("Pause").click();
        assertThat(state("isPlaying")).isEqualTo("false");
        named("Play").click();
        Browser.get().await("a change of frame", () -> shownColor().equals(GREEN));
    }

    @Test
    void theKeysWorkOnThePictureAndOnAFocusedButton() {
        open("--controls", "--paused");
        assertThat(Stream.of(Keys.ARROW_RIGHT, Keys.END, Keys.ARROW_LEFT, Keys.HOME)
                        .map(this::colorAfter))
                .containsExactly(GREEN, BLUE, GREEN, RED);
        actions().sendKeys(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB).perform();
        assertThat(Browser.get().evaluate("document.activeElement.ariaLabel")).isEqualTo("Previous frame");
        assertThat(colorAfter(Keys.ENTER)).isEqualTo(BLUE);
        Browser.get().evaluate("document.activeElement.blur()");
        actions().sendKeys(Keys.SPACE).perform();
        assertThat(state("isPlaying")).isEqualTo("true");
    }

    @Test
    void theSliderScrubs() {
        open("--controls=scrub");
        named("Frame").click();
        assertThat(shownColor()).isEqualTo(GREEN);
        actions().clickAndHold(named("Frame")).moveByOffset(110, 0).release().perform();
        assertThat(shownColor()).isEqualTo(BLUE);
        assertThat(named("Frame").getDomAttribute("aria-valuenow")).isEqualTo("3");
        assertThat(Browser.get().driver().findElements(By.cssSelector("[role=button]")))
                .isEmpty();
    }

    @Test
    void pressingPausesShiftReversesAndATapToggles() {
        open("--label=colors");
        actions().clickAndHold(named("Animation")).perform();
        assertThat(state("isPlaying")).isEqualTo("false");
        actions().keyDown(Keys.SHIFT).release().keyUp(Keys.SHIFT).perform();
        assertThat(state("isPlaying + ' ' + a.playsFwd")).isEqualTo("true false");
        for (String playing : List.of("false", "true")) {
            touch("touchStart", List.of(Map.of("x", 20, "y", 20)));
            touch("touchEnd", List.of());
            Browser.get().await("anim.colors.isPlaying === " + playing);
        }
    }

    @Test
    void scriptsReachItByItsLabel() {
        open("--label=a'</script>]]>", "--playback=once", "--paused");
        Browser.get().evaluate("window.a = anim[\"a'</script>]]>\"]");
        assertThat(Browser.get().evaluate("a.frameNum = 1, [a.numFrames, a.fps, a.isPlaying].join()"))
                .isEqualTo("3,4,false");
        assertThat(shownColor()).isEqualTo(GREEN);
        Browser.get().evaluate("a.playFwd()");
        Browser.get().await("!a.isPlaying && a.frameNum == 2");
        Browser.get().evaluate("a.fps = 50, a.playBwd()");
        Browser.get().await("!a.isPlaying && a.frameNum == 0");
    }

    @Test
    void aTimelinesScriptRunsAndItsStarWaits() {
        Tools.write(folder.resolve("t.txt"), "::0\n*::1:window.reached = anim.colors.frameNum\n::2");
        open("--timeline=t.txt");
        Browser.get().await("window.reached === 1 && !anim.colors.isPlaying");
        assertThat(shownColor()).isEqualTo(GREEN);
    }

    @Test
    void theBarTakesItsColoursAndSize() {
        open(
                "--controls=play",
                "--controls-size=36",
                "--controls-background=#f00",
                "--controls-opacity=0.6",
                "--paused");
        org.openqa.selenium.Rectangle button = named("Play").getRect();
        assertThat(button.width).isEqualTo(48);
        assertThat(Pixels.at(Browser.get().screenshot(), button.x + 24, button.y + 4))
                .isIn("#ff6565", "#ff6666");
    }

    @Test
    void withoutItsScriptAnAnimationWithControlsStillMoves() {
        Path file = animate(colors(), "--animate=4", "--controls");

        assertThat(colorOf(Stills.at(0.6, Svg.read(file), folder))).isEqualTo(BLUE);
        if (Browser.isInstalled()) {
            Browser.get().draw(file, 240, 130);
            Browser.get().await("the last frame", () -> shownColor().equals(BLUE));
        }
    }

    private void open(String... flags) {
        String[] all = Stream.concat(Stream.of("--animate=4"), Stream.of(flags)).toArray(String[]::new);
        Browser.get().open(animate(colors(), all), 300, 200);
    }

    private String colorAfter(String button) {
        named(button).click();
        return shownColor();
    }

    private String colorAfter(Keys key) {
        actions().sendKeys(key).perform();
        return shownColor();
    }

    private static void touch(String type, List<Map<String, Integer>> points) {
        Browser.get()
                .driver()
                .executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }

    private static Object state(String property) {
        return Browser.get().evaluate("(a => '' + (a." + property + "))(anim.colors)");
    }

    private static WebElement named(String name) {
        return Browser.get().driver().findElement(By.cssSelector("[aria-label='" + name + "']"));
    }

    private static Actions actions() {
        return new Actions(Browser.get().driver());
    }
}
