package dev.texsvg.options;

import dev.texsvg.flags.Option;

/** Which part of a page is shown. */
public final class BoxOptions extends OptionGroup {
    @Option(
            name = "bbox",
            letter = 'b',
            value = "size",
            dvisvgm = true,
            help =
                    "Sets the box: auto, min, papersize, preview, dvi, none, a paper name such as A4-landscape, a margin around the ink, or four corner coordinates.")
    private BoxSpec size = BoxSpec.AUTO;

    @Option(
            name = "exact-bbox",
            letter = 'e',
            dvisvgm = true,
            help = "Measures glyphs by their outlines instead of TeX's metrics, so that none is cut.")
    private boolean exact;

    BoxOptions() {}

    /** {@return how the box is found} */
    public BoxSpec size() {
        return size;
    }

    /** {@return whether glyphs are measured by their outlines} */
    public boolean exact() {
        return exact;
    }
}
