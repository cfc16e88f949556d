package dev.texsvg.compose.animation;

import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Svg;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** An animation whose frames are red, green and blue beside a black square that they share. */
abstract class AnimationFixture {
    static final String RED = "#ff0000";
    static final String GREEN = "#00ff00";
    static final String BLUE = "#0000ff";

    @TempDir
    Path folder;

    Path colors() {
        Dvi dvi = new Dvi();
        for (String color : List.of("1 0 0", "0 1 0", "0 0 1")) {
            dvi.page().down(60).push().right(120).rule(60, 60).pop();
            dvi.special("color push rgb " + color).rule(120, 60).special("color pop");
        }
        return dvi.writeTo(folder.resolve("colors.dvi"));
    }

    Path animate(Path input, String... flags) {
        return Svg.of(input, flags).writeTo(folder.resolve("out.svg"));
    }

    static String colorOf(BufferedImage still) {
        return Pixels.at(still, 20, still.getHeight() / 2);
    }

    static String shownColor() {
        return Pixels.at(Browser.get().screenshot(), 20, 20);
    }

    /** Stops the clock of the open file's CSS animations at each time, and looks at a point. */
    static List<String> colorsAt(int x, int y, double... seconds) {
        return Arrays.stream(seconds)
                .mapToObj(time -> {
                    Browser.get()
                            .evaluate("document.getAnimations().forEach(a => { a.pause(); a.currentTime = "
                                    + 1000 * time + "; })");
                    return Pixels.at(Browser.get().screenshot(), x, y);
                })
                .toList();
    }
}
