package dev.texsvg.svg;

import dev.texsvg.page.GlyphRun;
import dev.texsvg.page.Node;
import java.io.IOException;
import java.util.List;

/**
 * Writes the glyphs of one page, as paths or as text. It sees every run first, then gives its definitions, and then
 * writes. A run's fill is set by an element around it, and it has no stroke.
 */
public interface TextWriter {
    void prepare(GlyphRun run);

    /** The elements that the runs refer to. Their ids derive from their content. */
    List<Node> definitions();

    /** Writes runs that follow each other, as whole elements. */
    void write(List<GlyphRun> runs, XmlOutput out) throws IOException;
}
