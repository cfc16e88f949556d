package dev.texsvg.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.options.Options;
import dev.texsvg.page.Box;
import dev.texsvg.page.Clip;
import dev.texsvg.page.Color;
import dev.texsvg.page.FillRule;
import dev.texsvg.page.Group;
import dev.texsvg.page.Node;
import dev.texsvg.page.Outline;
import dev.texsvg.page.Page;
import dev.texsvg.page.Shape;
import dev.texsvg.testing.Svg;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClipPathsTest {
    @ParameterizedTest
    @CsvSource({"30, 1", "3000, 2"})
    void clipsAreJoinedUnlessThatWouldTakeTooLong(int corners, int clipPaths) throws IOException {
        Clip outer = new Clip(ring(corners, 0), FillRule.NON_ZERO, null);
        Clip inner = new Clip(ring(corners, 0.5), FillRule.NON_ZERO, outer);
        Node square = Shape.filled(Outline.rectangle(Box.UNIT), Color.BLACK);
        Page page = Page.of(List.of(Group.clipped(List.of(square), inner)), Box.UNIT);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SvgWriter(Options.defaults().with("--clipjoin")).write(page, 1, out);
        assertThat(new Svg(out.toByteArray()).select("//clipPath/@id")).hasSize(clipPaths);
    }

    private static Outline ring(int corners, double centre) {
        double[] coordinates = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            coordinates[2 * i] = centre + Math.cos(2 * Math.PI * i / corners);
            coordinates[2 * i + 1] = centre + Math.sin(2 * Math.PI * i / corners);
        }
        return Outline.polygon(coordinates);
    }
}
