package dev.texsvg.options;

import dev.texsvg.flags.Option;

/** How clips, shadings and bitmaps of PostScript and PDF are drawn. */
public final class GraphicsOptions extends OptionGroup {
    @Option(
            name = "clipjoin",
            letter = 'j',
            dvisvgm = true,
            help = "Intersects nested clipping paths instead of leaving that to the viewer.")
    private boolean clipJoin;

    GraphicsOptions() {}

    /** {@return whether nested clips are intersected into one path} */
    public boolean clipJoin() {
        return clipJoin;
    }
}
