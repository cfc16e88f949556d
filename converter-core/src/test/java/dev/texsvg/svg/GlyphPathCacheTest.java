package dev.texsvg.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.options.Options;
import dev.texsvg.page.Box;
import dev.texsvg.page.Color;
import dev.texsvg.page.Fill;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.GlyphRun;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Outline;
import dev.texsvg.page.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlyphPathCacheTest {
    private final Glyph glyph = new Glyph(Outline.polygon(0.1, 0.1, 0.712_345, 0.2, 0.3, 0.654_321), 1, "a");

    @ParameterizedTest
    @CsvSource({"10, --no-fonts", "11, --no-fonts", "10, --relative", "10, --precision=1"})
    void anEarlierPageLeavesNoTrace(double size, String flag) throws IOException {
        GlyphPathCache used = new GlyphPathCache();
        write(10, "--no-fonts", used);
        assertThat(write(size, flag, used)).isEqualTo(write(size, flag, new GlyphPathCache()));
    }

    private String write(double size, String flag, GlyphPathCache cache) throws IOException {
        GlyphRun run = new GlyphRun(
                "font",
                Matrix.scaling(size, -size),
                List.of(new GlyphRun.Placed(glyph, 0, 9)),
                Fill.of(Color.BLACK),
                null);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SvgWriter(Options.defaults().with(flag), cache).write(Page.of(List.of(run), new Box(0, 0, 9, 9)), 1, out);
        return out.toString(UTF_8);
    }
}
