package dev.texsvg.postscript.graphics;

import dev.texsvg.ConversionException;
import dev.texsvg.page.AwtShapes;
import dev.texsvg.page.Box;
import dev.texsvg.page.Clip;
import dev.texsvg.page.Fill;
import dev.texsvg.page.FillRule;
import dev.texsvg.page.Outline;
import dev.texsvg.page.Pen;
import dev.texsvg.page.Shape;
import dev.texsvg.page.Stroke;
import dev.texsvg.postscript.lang.ErrorKind;
import dev.texsvg.postscript.lang.PsError;
import org.jspecify.annotations.Nullable;

/** Geometry of areas: clips and the outlines of strokes. */
public final class Regions {
    /** A longer chain of clips is intersected, since viewers recurse along it. */
    private static final int MAX_CLIP_DEPTH = 64;

    /** Java's area operations take quadratic time and cannot be interrupted. */
    private static final int MAX_AREA_SEGMENTS = 5000;

    private static final double MAX_DASHES = 300_000;

    private Regions() {}

    /** The part of a clip that lies inside an outline. */
    public static Clip narrowed(Graphics graphics, @Nullable Clip clip, Outline outline, FillRule rule) {
        graphics.output().hold(96 + 32L * outline.segmentCount());
        if (clip != null && outline.isRectangle()) {
            Box box = outline.bounds();
            if (box.contains(clip.bounds())) {
                return clip;
            }
            if (clip.outline().isRectangle()) {
                Box common = box.intersection(clip.outline().bounds());
                return new Clip(Outline.rectangle(common), FillRule.NON_ZERO, clip.parent());
            }
        }
        Clip chain = new Clip(outline, rule, clip);
        if (clip != null && (graphics.options().clipJoin() || chain.depth() > MAX_CLIP_DEPTH)) {
            graphics.interpreter().deadline().check();
            if (isManageable(chain)) {
                return new Clip(AwtShapes.intersection(chain), FillRule.NON_ZERO, null);
            }
            if (chain.depth() > graphics.interpreter().limits().nesting()) {
                throw new ConversionException(
                        "intricate clips are nested too deeply; simplify them, or raise --max-nesting");
            }
        }
        return chain;
    }

    /** The region that a clip leaves, as {@code clippath} gives it. */
    static Outline outlineOf(Clip clip) {
        Clip outer = clip.parent();
        while (outer != null
                && outer.outline().isRectangle()
                && outer.outline().bounds().contains(clip.outline().bounds())) {
            outer = outer.parent();
        }
        if (outer == null && clip.rule() == FillRule.NON_ZERO) {
            return clip.outline();
        }
        // What is painted through the path is clipped again, so the innermost outline is a safe stand-in.
        return isManageable(clip) ? AwtShapes.intersection(clip) : clip.outline();
    }

    /** The region that a shape paints, for the non-zero rule. */
    public static Outline covered(Shape shape) {
        Fill fill = shape.fill();
        Stroke stroke = shape.stroke();
        if (fill == null) {
            return stroke == null ? Outline.EMPTY : stroked(shape.outline(), stroke.pen());
        }
        return shape.outline();
    }

    static Outline stroked(Outline outline, Pen pen) {
        if (!pen.dashes().isEmpty() && pen.matrix().isInvertible()) {
            double period = 0;
            for (double dash : pen.dashes()) {
                period += dash;
            }
            double length = Flattening.length(outline.transformed(pen.matrix().inverse()));
            if (!(pen.dashes().size() * length / period < MAX_DASHES) || (float) period == 0) {
                throw new PsError(ErrorKind.LIMIT_CHECK, "the line has too many dashes to be turned into an outline");
            }
        }
        return AwtShapes.stroked(outline, pen);
    }

    private static boolean isManageable(Clip chain) {
        long segments = 0;
        for (Clip clip = chain; clip != null; clip = clip.parent()) {
            segments += clip.outline().segmentCount();
        }
        return segments <= MAX_AREA_SEGMENTS;
    }
}
