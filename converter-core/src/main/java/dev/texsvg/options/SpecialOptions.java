package dev.texsvg.options;

import dev.texsvg.flags.Option;
import java.util.List;

/** How the specials of a DVI file are treated. */
public final class SpecialOptions extends OptionGroup {
    @Option(
            name = "no-specials",
            letter = 'S',
            value = "names",
            implied = "all",
            dvisvgm = true,
            help = "Ignores these families of specials, or all of them.")
    private List<String> ignored = List.of();

    SpecialOptions() {}

    /** {@return the names of the families to ignore, or "all"} */
    public List<String> ignored() {
        return ignored;
    }
}
