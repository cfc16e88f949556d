package dev.texsvg.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InkBoundsTest {
    @ParameterizedTest
    @CsvSource({"10, 0, 0, -10", "-3, 0, 0, 7", "10, 0, 2, -10", "7, 7, 7, -7"})
    void textIsAsLargeAsItsOutlines(double a, double b, double c, double d) {
        Outline.Builder arch = new Outline.Builder();
        arch.moveTo(0, 0);
        arch.curveTo(-0.3, 1, 1, 0.8, 0.6, -0.1);
        Glyph letter = new Glyph(arch.build(), 1, "n");
        Glyph space = new Glyph(Outline.EMPTY, 1, " ");
        List<GlyphRun.Placed> glyphs = List.of(
                new GlyphRun.Placed(letter, 5, 6),
                new GlyphRun.Placed(space, 90, 90),
                new GlyphRun.Placed(letter, 20, 4));
        GlyphRun run = new GlyphRun("font", new Matrix(a, b, c, d, 0, 0), glyphs, Fill.of(Color.BLACK), null);

        assertThat(edgesOf(InkBounds.of(run)))
                .containsExactly(edgesOf(run.outline().bounds()), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"9, 2, 1, 0", "1, -7, 1, 0", "-4, 2, 0.6, 2", "5, 5, 1, 0"})
    void aLineIsAsLargeAsItsStroke(double x, double y, double cosine, double sine) {
        Outline.Builder line = new Outline.Builder();
        line.moveTo(1, 2);
        line.lineTo(x, y);
        Matrix matrix = new Matrix(cosine, sine, sine, -cosine, 0, 0);
        Pen pen = new Pen(0.398, Pen.Cap.BUTT, Pen.Join.MITER, 10, List.of(), 0, matrix);

        assertThat(edgesOf(InkBounds.of(new Shape(line.build(), null, new Stroke(Color.BLACK, 1, pen)))))
                .containsExactly(edgesOf(AwtShapes.stroked(line.build(), pen).bounds()), within(1e-12));
    }

    private static double[] edgesOf(Box box) {
        return new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()};
    }
}
