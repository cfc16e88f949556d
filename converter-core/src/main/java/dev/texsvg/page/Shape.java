package dev.texsvg.page;

import org.jspecify.annotations.Nullable;

/** An outline, filled and then stroked. */
public record Shape(
        Outline outline, @Nullable Fill fill, @Nullable Stroke stroke) implements Node {
    public static Shape filled(Outline outline, Paint paint) {
        return new Shape(outline, Fill.of(paint), null);
    }
}
