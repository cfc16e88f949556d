package dev.texsvg.page;

import dev.texsvg.ConversionException;
import org.jspecify.annotations.Nullable;

/** Narrows clips, and keeps their chains short. */
public final class ClipChains {
    /** A longer chain of clips is intersected, since viewers recurse along it. */
    private static final int MAX_CLIP_DEPTH = 64;

    /** Java's area operations take quadratic time and cannot be interrupted. */
    private static final int MAX_AREA_SEGMENTS = 5000;

    private ClipChains() {}

    /**
     * The part of a clip that lies inside an outline.
     *
     * @param join whether to intersect the two, where that is feasible, instead of leaving it to the viewer
     * @param deepest the longest chain that is not refused
     */
    public static Clip narrowed(@Nullable Clip clip, Outline outline, FillRule rule, boolean join, int deepest) {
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
        if (clip != null && (join || chain.depth() > MAX_CLIP_DEPTH)) {
            if (isManageable(chain)) {
                return new Clip(AwtShapes.intersection(chain), FillRule.NON_ZERO, null);
            }
            if (chain.depth() > deepest) {
                throw new ConversionException(
                        "intricate clips are nested too deeply; simplify them, or raise --max-nesting");
            }
        }
        return chain;
    }

    /** Whether {@link AwtShapes#intersection} would finish soon. */
    public static boolean isManageable(Clip chain) {
        long segments = 0;
        for (Clip clip = chain; clip != null; clip = clip.parent()) {
            segments += clip.outline().segmentCount();
        }
        return segments <= MAX_AREA_SEGMENTS;
    }
}
