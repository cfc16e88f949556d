package dev.texsvg.postscript.graphics;

import dev.texsvg.ConversionException;
import dev.texsvg.page.AwtShapes;
import dev.texsvg.page.Box;
import dev.texsvg.page.Clip;
import dev.texsvg.page.FillRule;
import dev.texsvg.page.Outline;
import org.jspecify.annotations.Nullable;

/** Makes clips. Plotting programs set the same one again for each mark, so the last is used again where it fits. */
final class Clips {
    /** A longer chain is intersected, since viewers recurse along it. */
    private static final int MAX_DEPTH = 64;

    private final Graphics graphics;
    private @Nullable Request last;

    private record Request(@Nullable Clip outer, Outline outline, FillRule rule, Clip result) {}

    Clips(Graphics graphics) {
        this.graphics = graphics;
    }

    /** The part of a clip that lies inside an outline. */
    Clip narrowed(@Nullable Clip outer, Outline outline, FillRule rule) {
        if (last == null
                || last.outer() != outer
                || last.rule() != rule
                || !last.outline().equals(outline)) {
            last = new Request(outer, outline, rule, make(outer, outline, rule));
        }
        return last.result();
    }

    private Clip make(@Nullable Clip outer, Outline outline, FillRule rule) {
        boolean isBox = outer != null && outline.isRectangle();
        if (outer != null && isBox && outline.bounds().contains(outer.bounds())) {
            return outer;
        }
        graphics.output().hold(96 + 32L * outline.segmentCount());
        if (outer != null && isBox && outer.outline().isRectangle()) {
            Box common = outline.bounds().intersection(outer.outline().bounds());
            return new Clip(Outline.rectangle(common), FillRule.NON_ZERO, outer.parent());
        }
        Clip chain = new Clip(outline, rule, outer);
        if (outer != null && (graphics.options().clipJoin() || chain.depth() > MAX_DEPTH)) {
            graphics.interpreter().deadline().check();
            if (Regions.isManageable(chain)) {
                return new Clip(AwtShapes.intersection(chain), FillRule.NON_ZERO, null);
            }
            if (chain.depth() > graphics.interpreter().limits().nesting()) {
                throw new ConversionException(
                        "intricate clips are nested too deeply; simplify them, or raise --max-nesting");
            }
        }
        return chain;
    }
}
