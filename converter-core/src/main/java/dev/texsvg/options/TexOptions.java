package dev.texsvg.options;

/** How TeX is run on a {@code .tex} source. */
public final class TexOptions extends OptionGroup {
    TexOptions() {}
}
