package dev.texsvg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.system.io.FileNames;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Compares drawn pictures. */
public final class Pixels {
    /** Anti-aliasing stays below this difference in a channel. */
    private static final int VISIBLE = 96;

    private Pixels() {}

    /** Asserts that two files show the same picture in Chromium, and that it is not blank. */
    public static void assertAlike(Path expected, Path actual, int width, int height) {
        assertAlike(expected, actual, file -> Browser.get().draw(file, width, height));
    }

    public static void assertAlike(Path expected, Path actual, Function<Path, BufferedImage> viewer) {
        BufferedImage one = viewer.apply(expected);
        BufferedImage other = viewer.apply(actual);
        int ink = 0;
        int wrong = 0;
        for (int y = 0; y < one.getHeight(); y++) {
            for (int x = 0; x < one.getWidth(); x++) {
                ink += distance(one.getRGB(x, y), -1) > VISIBLE ? 1 : 0;
                wrong += hasMatch(one, other, x, y) && hasMatch(other, one, x, y) ? 0 : 1;
            }
        }
        assertThat(ink).as("pixels of ink in %s", expected).isGreaterThan(100);
        assertThat(wrong)
                .as("pixels that differ between %s and %s", expected, actual)
                .isLessThan(10);
    }

    /** As {@code #rrggbb}. */
    public static String at(BufferedImage image, int x, int y) {
        return "#%06x".formatted(image.getRGB(x, y) & 0xFFFFFF);
    }

    /** Writes a picture of one colour, in the format of the file's suffix. */
    public static Path write(Path file, int rgb, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width * height).forEach(i -> image.setRGB(i % width, i / width, rgb));
        AtomicFile.write(file, out -> ImageIO.write(image, FileNames.suffix(file), out));
        return file;
    }

    private static boolean hasMatch(BufferedImage from, BufferedImage in, int x, int y) {
        for (int nearY = Math.max(0, y - 1); nearY <= Math.min(in.getHeight() - 1, y + 1); nearY++) {
            for (int nearX = Math.max(0, x - 1); nearX <= Math.min(in.getWidth() - 1, x + 1); nearX++) {
                if (distance(from.getRGB(x, y), in.getRGB(nearX, nearY)) <= VISIBLE) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int distance(int one, int other) {
        int largest = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            largest = Math.max(largest, Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)));
        }
        return largest;
    }
}
