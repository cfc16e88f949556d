package dev.texsvg.options;

import dev.texsvg.flags.Option;

/** What happens to the images, video and audio that a page refers to. */
public final class MediaOptions extends OptionGroup {
    @Option(name = "embed-media", help = "Puts local images, video and audio into the SVG file.")
    private boolean embed;

    @Option(
            name = "embed-bitmaps",
            dvisvgm = true,
            help = "Puts local images into the SVG file, but not video and audio.")
    private boolean embedBitmaps;

    MediaOptions() {}

    /** {@return whether images, video and audio are embedded} */
    public boolean embed() {
        return embed;
    }

    /** {@return whether images are embedded} */
    public boolean embedBitmaps() {
        return embedBitmaps;
    }
}
