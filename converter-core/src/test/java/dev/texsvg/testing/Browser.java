package dev.texsvg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium, cut off from the network. One is shared by all tests of a run. */
public final class Browser {
    private static Browser shared;

    private final ChromeDriver driver;

    private Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--hide-scrollbars",
                        "--force-color-profile=srgb",
                        "--autoplay-policy=no-user-gesture-required",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        File chromedriver = Tools.require("chromedriver").toFile();
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }

    /** For a test that checks its picture in Java, and in Chromium too where that is installed. */
    public static boolean isInstalled() {
        return Tools.has("chromium") && Tools.has("chromedriver");
    }

    public static synchronized Browser get() {
        if (shared == null) {
            shared = new Browser();
        }
        return shared;
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** Opens a file in a window of that many pixels. */
    public void open(Path file, int width, int height) {
        open(file.toUri().toString(), width, height);
    }

    public void open(String url, int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver.get(url);
    }

    /** Shows an SVG file as an {@code img} of that size does: no scripts, no other files. */
    public BufferedImage draw(Path svg, int width, int height) {
        String image =
                "<img src=\"%s\" style='display:block' width=%d height=%d>".formatted(svg.toUri(), width, height);
        open(
                Tools.write(svg.resolveSibling(svg.getFileName() + ".html"), "<body style='margin:0'>" + image),
                width,
                height);
        assertThat(evaluate("document.images[0].decode().then(() => true, () => false)"))
                .as("Chromium reads %s", svg)
                .isEqualTo(true);
        return screenshot();
    }

    public Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** Waits until a JavaScript expression is true. */
    public void await(String expression) {
        await(expression, () -> Boolean.TRUE.equals(evaluate("!!(" + expression + ")")));
    }

    public void await(String description, BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofSeconds(60).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as("waiting for %s", description)
                    .isNegative();
            java.util.concurrent.locks.LockSupport.parkNanos(
                    Duration.ofMillis(30).toNanos());
        }
    }

    public BufferedImage screenshot() {
        try {
            return ImageIO.read(new ByteArrayInputStream(driver.getScreenshotAs(OutputType.BYTES)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
