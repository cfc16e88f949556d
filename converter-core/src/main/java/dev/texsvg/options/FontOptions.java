package dev.texsvg.options;

import dev.texsvg.flags.Option;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How fonts are found and written. */
public final class FontOptions extends OptionGroup {
    @Option(
            name = "fontmap",
            letter = 'm',
            value = "files",
            dvisvgm = true,
            help =
                    "Reads these font maps. With +, = or - before the first, they add to, replace in or remove from the default map.")
    private List<FontMapFile> maps = List.of();

    @Option(
            name = "no-fonts",
            letter = 'n',
            value = "variant",
            implied = "0",
            dvisvgm = true,
            help = "Draws glyphs as paths, which is the default: 0 stores each outline once, 1 repeats it.")
    private @Nullable Integer paths;

    FontOptions() {}

    /** {@return the font maps to read, in order} */
    public List<FontMapFile> maps() {
        return maps;
    }

    /** {@return the variant of paths that was asked for, which wins over a font format} */
    public Optional<Integer> paths() {
        return Optional.ofNullable(paths);
    }

    @Override
    protected void check() {
        require(paths == null || paths == 0 || paths == 1, "0 or 1");
    }
}
