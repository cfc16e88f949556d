package dev.texsvg.page;

/** Which points a path that crosses itself encloses. */
public enum FillRule {
    NON_ZERO,
    EVEN_ODD
}
