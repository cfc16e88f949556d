package dev.texsvg.page;

/** How the line of an outline is painted. */
public record Stroke(Paint paint, double opacity, Pen pen) {}
