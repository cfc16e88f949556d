package dev.texsvg.page;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Measures where nodes paint. Raw SVG elements are not measured, but the nodes inside them are. */
public final class InkBounds {
    private InkBounds() {}

    public static Box of(List<Node> nodes) {
        return of(nodes, InkBounds::ofOutlines);
    }

    public static Box of(Node node) {
        return of(node, InkBounds::ofOutlines);
    }

    /** Measures text by the given function, such as by the metrics of its font. */
    public static Box of(List<Node> nodes, Function<GlyphRun, Box> textBox) {
        Box box = Box.EMPTY;
        for (Node node : nodes) {
            box = box.union(of(node, textBox));
        }
        return box;
    }

    private static Box of(Node node, Function<GlyphRun, Box> textBox) {
        if (node instanceof Shape shape) {
            return of(shape.outline(), shape.fill(), shape.stroke());
        }
        if (node instanceof GlyphRun run) {
            return textBox.apply(run);
        }
        if (node instanceof Image image) {
            return Box.UNIT.transformed(image.placement());
        }
        if (node instanceof SymbolUse use) {
            return of(use.symbol().content(), textBox).transformed(use.transform());
        }
        if (node instanceof Group group) {
            Box box = of(group.children(), textBox);
            Clip clip = group.clip();
            return (clip == null ? box : box.intersection(clip.bounds())).transformed(group.transform());
        }
        return of(node.children(), textBox);
    }

    private static Box ofOutlines(GlyphRun run) {
        if (run.fill() == null
                || run.stroke() != null
                || run.em().b() != 0
                || run.em().c() != 0) {
            return of(run.outline(), run.fill(), run.stroke());
        }
        // The box of an upright glyph follows from the one that it has already.
        Box box = Box.EMPTY;
        for (GlyphRun.Placed placed : run.glyphs()) {
            box = box.union(placed.glyph().bounds().transformed(run.matrixOf(placed)));
        }
        return box;
    }

    private static Box of(Outline outline, @Nullable Fill fill, @Nullable Stroke stroke) {
        Box inside = fill == null ? Box.EMPTY : outline.bounds();
        if (stroke == null) {
            return inside;
        }
        Pen pen = stroke.pen();
        if (pen.width() == 0
                || (pen.cap() == Pen.Cap.ROUND
                        && pen.join() == Pen.Join.ROUND
                        && pen.matrix().isSimilarity())) {
            return outline.bounds().grown(pen.width() * pen.matrix().scale() / 2);
        }
        if (outline.isUprightLine() && pen.cap() == Pen.Cap.BUTT && pen.matrix().isSimilarity()) {
            return ofRule(outline.bounds(), pen);
        }
        // Dashes only take ink away, and a fine pattern on a long line is costly.
        Pen solid = new Pen(pen.width(), pen.cap(), pen.join(), pen.miterLimit(), List.of(), 0, pen.matrix());
        return inside.union(AwtShapes.stroked(outline, solid).bounds());
    }

    /** Most formulas have a rule, and AWT's stroker takes 20 ms to start. The width is rounded as it is there. */
    private static Box ofRule(Box line, Pen pen) {
        Box square = line.grown((float) pen.width() * pen.matrix().scale() / 2);
        return line.height() == 0
                ? new Box(line.minX(), square.minY(), line.maxX(), square.maxY())
                : new Box(square.minX(), line.minY(), square.maxX(), line.maxY());
    }
}
