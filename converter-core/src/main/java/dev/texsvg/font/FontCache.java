package dev.texsvg.font;

/** Parsed font files and maps, shared by all conversions of one converter. Safe for many threads. */
public final class FontCache {}
