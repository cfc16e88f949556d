package dev.texsvg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.renderer.SVGRenderingHints;
import com.github.weisj.jsvg.view.ViewBox;
import dev.texsvg.system.io.FileContent;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;

/**
 * Draws an SVG file on white, as an image that may load no other file. It uses JSVG, or Batik for what JSVG cannot draw;
 * neither needs anything installed. Chromium draws all files under {@code -Dtexsvg.drawWithChromium}.
 */
public final class Renderer {
    /** What JSVG 2.2 ignores or draws otherwise than the specification says. */
    private static final String BEYOND_JSVG =
            String.join(" | ", "//g/@opacity", "//mask//image", "//image/@href[starts-with(., 'data:image/svg')]");

    private static final String MULTIPLYING_FILTER =
            "<filter id='multiply'><feBlend mode='multiply' in2='BackgroundImage'/></filter>";

    /** A mesh shading has more paths than JSVG allows by default. */
    private static final LoaderContext LOADING = LoaderContext.builder()
            .documentLimits(new DocumentLimits(
                    DocumentLimits.DEFAULT_MAX_NESTING_DEPTH,
                    DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH,
                    Integer.MAX_VALUE))
            .build();

    private Renderer() {}

    public static BufferedImage draw(Path svg, int width, int height) {
        if (Boolean.getBoolean("texsvg.drawWithChromium")) {
            return Browser.get().draw(svg, width, height);
        }
        Svg content = Svg.read(svg);
        if (content.text().contains("mix-blend-mode")) {
            return drawBlended(svg, width, height);
        }
        return content.select(BEYOND_JSVG).isEmpty()
                ? drawWithJsvg(svg, width, height)
                : Batik.draw(svg, width, height);
    }

    public static BufferedImage drawWithJsvg(Path svg, int width, int height) {
        SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(FileContent.read(svg)), null, LOADING);
        assertThat(document).as("JSVG reads %s", svg).isNotNull();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(
                SVGRenderingHints.KEY_MASK_CLIP_RENDERING, SVGRenderingHints.VALUE_MASK_CLIP_RENDERING_ACCURACY);
        document.render(null, graphics, new ViewBox(width, height));
        graphics.dispose();
        return image;
    }

    /** Batik blends only in a filter. That is not quite the file, so Chromium must agree where it is installed. */
    private static BufferedImage drawBlended(Path svg, int width, int height) {
        String text = Svg.read(svg)
                .text()
                .replace("mix-blend-mode:multiply", "filter:url(#multiply)")
                .replace("isolation:isolate", "enable-background:new")
                .replaceFirst("(<svg[^>]*)>", "$1 enable-background='new'>" + MULTIPLYING_FILTER);
        BufferedImage drawn = Batik.draw(Tools.write(svg.resolveSibling("filtered.svg"), text), width, height);
        if (!Browser.isInstalled()) {
            return drawn;
        }
        BufferedImage shown = Browser.get().draw(svg, width, height);
        Pixels.assertAlike(svg, svg.resolveSibling("filtered.svg"), file -> file.equals(svg) ? shown : drawn);
        return shown;
    }
}
