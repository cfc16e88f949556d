package dev.texsvg.svg;

import dev.texsvg.testing.Browser;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Renderer;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Draws sheets of random strokes, enlarged, as they are written with and without the shorter forms. JSVG shows a wrong
 * shape, and Chromium also what its single precision makes of a right one. {@code -Dtexsvg.seed=N} draws other sheets.
 */
class OptimizerPropertiesTest {
    private static final long SEED = Long.getLong("texsvg.seed", 0);
    private static final int COLUMNS = 8;
    private static final int ROWS = 6;
    private static final int CELL = 40;
    private static final int ENLARGEMENT = 5;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void strokesOfPostScriptLookTheSame(int sheet) {
        String header = "%%!PS-Adobe-3.0 EPSF-3.0\n%%%%BoundingBox: 0 0 %d %d\n".formatted(COLUMNS * CELL, ROWS * CELL);
        String program = strokes(sheet).stream().map(RandomStroke::postScript).collect(Collectors.joining("\n"));
        assertAlike(Tools.write(folder.resolve("a.eps"), header + program), "--optimize", "--relative");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void strokesOfRawSvgLookTheSame(int sheet) {
        Dvi dvi = Dvi.of("dvisvgm:bbox f 0 0 %dbp %dbp".formatted(COLUMNS * CELL, ROWS * CELL));
        strokes(sheet).forEach(stroke -> dvi.special("dvisvgm:raw " + stroke.svg()));
        assertAlike(dvi.writeTo(folder.resolve("a.dvi")), "--optimize");
    }

    private void assertAlike(Path input, String... flags) {
        int width = COLUMNS * CELL * ENLARGEMENT;
        int height = ROWS * CELL * ENLARGEMENT;
        Path plain = Svg.of(input).writeTo(folder.resolve("plain.svg"));
        for (String flag : flags) {
            Path shorter = Svg.of(input, flag).writeTo(folder.resolve(flag + ".svg"));
            Pixels.assertAlike(plain, shorter, file -> Renderer.drawWithJsvg(file, width, height));
            if (Browser.isInstalled()) {
                Pixels.assertAlike(plain, shorter, width, height);
            }
        }
    }

    private static List<RandomStroke> strokes(int sheet) {
        Random random = new Random(100 * SEED + sheet);
        return IntStream.range(0, COLUMNS * ROWS)
                .mapToObj(cell -> new RandomStroke(random, cell))
                .toList();
    }

    /** One path in its cell. Lines have two coordinates, and curves six. */
    private static final class RandomStroke {
        private final List<double[]> segments = new ArrayList<>();
        private final int cell;
        private final double[] matrix;
        private final double width;
        private final int cap;
        private final int join;
        private final double[] dashes;
        private final double dashOffset;
        private final boolean closed;
        private final boolean clipped;

        RandomStroke(Random random, int cell) {
            this.cell = cell;
            double angle = random.nextDouble(2 * Math.PI);
            double stretch = random.nextInt(3) == 0 ? random.nextDouble(0.5, 1.2) : 1;
            matrix = new double[] {
                Math.cos(angle),
                Math.sin(angle),
                -stretch * Math.sin(angle),
                stretch * Math.cos(angle),
                CELL * (cell % COLUMNS + 0.5),
                CELL * (Math.floorDiv(cell, COLUMNS) + 0.5)
            };
            width = random.nextDouble(1, 4);
            cap = random.nextInt(3);
            join = Math.max(0, random.nextInt(-2, 3));
            dashes = random.doubles(random.nextInt(4) == 0 ? 2 : 0, 2, 7).toArray();
            dashOffset = random.nextDouble(3000);
            closed = random.nextInt(4) > 0;
            clipped = random.nextInt(4) == 0;

            double[] start = random.doubles(2, -12, 12).toArray();
            segments.add(start);
            for (int i = 0; i < 3; i++) {
                segments.add(segmentAfter(segments.get(i), random));
            }
            if (random.nextInt(3) > 0) {
                double[] back =
                        random.doubles(random.nextBoolean() ? 2 : 6, -12, 12).toArray();
                System.arraycopy(start, 0, back, back.length - 2, 2);
                segments.add(back);
            }
        }

        /** Some curves start with a control point on the current point, and some lines are very short. */
        private static double[] segmentAfter(double[] last, Random random) {
            int kind = random.nextInt(8);
            double[] next = random.doubles(kind < 3 ? 6 : 2, -12, 12).toArray();
            if (kind == 0 || kind == 3) {
                for (int i = 0; i < 2; i++) {
                    next[i] = last[last.length - 2 + i] + (kind == 0 ? 0 : random.nextDouble(-0.02, 0.02));
                }
            }
            return next;
        }

        String postScript() {
            StringBuilder path = new StringBuilder();
            for (double[] segment : segments) {
                String operator = path.isEmpty() ? " moveto " : segment.length == 2 ? " lineto " : " curveto ";
                path.append(numbers(segment)).append(operator);
            }
            return "gsave [%s] concat %s %s setlinewidth %d setlinecap %d setlinejoin [%s] %s setdash %s %s stroke grestore"
                    .formatted(
                            numbers(matrix),
                            clipped ? "0 0 9 0 360 arc clip newpath -7 -20 30 40 rectclip" : "",
                            numbers(width),
                            cap,
                            join,
                            numbers(dashes),
                            numbers(dashOffset),
                            path,
                            closed ? "closepath" : "");
        }

        String svg() {
            StringBuilder path = new StringBuilder();
            for (double[] segment : segments) {
                path.append(path.isEmpty() ? "M " : segment.length == 2 ? " L " : " C ")
                        .append(numbers(segment));
            }
            return ("<g transform='matrix(%s)' stroke='#000' stroke-width='%s' stroke-miterlimit='10' stroke-linecap='%s'"
                            + " stroke-linejoin='%s' stroke-dasharray='%s' stroke-dashoffset='%s'>"
                            + "<clipPath id='c%d'><path d='M -9 -8 L 9.5 -7 L 1 11 Z'/></clipPath>"
                            + "<g%s><path fill='none' d='%s%s'/></g></g>")
                    .formatted(
                            numbers(matrix),
                            numbers(width),
                            List.of("butt", "round", "square").get(cap),
                            List.of("miter", "round", "bevel").get(join),
                            dashes.length == 0 ? "none" : numbers(dashes),
                            numbers(dashOffset),
                            cell,
                            clipped ? " clip-path='url(#c" + cell + ")'" : "",
                            path,
                            closed ? " Z" : "");
        }

        private static String numbers(double... values) {
            return IntStream.range(0, values.length)
                    .mapToObj(i -> String.format(Locale.ROOT, "%.5f", values[i]))
                    .collect(Collectors.joining(" "));
        }
    }
}
