package dev.texsvg.page;

/** What a region is coloured with. */
public sealed interface Paint permits Color, Gradient, Tiling {}
