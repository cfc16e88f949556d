package dev.texsvg.page;

import org.jspecify.annotations.Nullable;

/** A region outside which nothing is painted: this outline, within the parent's region. Equal only to itself. */
public final class Clip {
    private final Outline outline;
    private final FillRule rule;
    private final @Nullable Clip parent;
    private final Box bounds;
    private final int depth;

    public Clip(Outline outline, FillRule rule, @Nullable Clip parent) {
        this.outline = outline;
        this.rule = rule;
        this.parent = parent;
        this.bounds = parent == null ? outline.bounds() : outline.bounds().intersection(parent.bounds);
        this.depth = parent == null ? 1 : parent.depth + 1;
    }

    public Outline outline() {
        return outline;
    }

    public FillRule rule() {
        return rule;
    }

    public @Nullable Clip parent() {
        return parent;
    }

    /** A box around the region. */
    public Box bounds() {
        return bounds;
    }

    /** The number of outlines in the chain. */
    public int depth() {
        return depth;
    }
}
