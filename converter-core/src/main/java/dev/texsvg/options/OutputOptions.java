package dev.texsvg.options;

import dev.texsvg.flags.Option;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The form of the SVG. */
public final class OutputOptions extends OptionGroup {
    @Option(
            name = "precision",
            letter = 'd',
            value = "digits",
            dvisvgm = true,
            help = "Writes coordinates with this many decimals, from 1 to 6; 0 chooses them by the size of the page.")
    private int precision;

    @Option(name = "relative", letter = 'R', dvisvgm = true, help = "Writes paths with relative commands.")
    private boolean relative;

    @Option(name = "title", value = "text", help = "Sets the figure's title, which is its text alternative on a site.")
    private @Nullable String title;

    @Option(name = "description", value = "text", help = "Describes the figure for those who cannot see it.")
    private @Nullable String description;

    OutputOptions() {}

    /** {@return the number of decimals, or 0 to choose it} */
    public int precision() {
        return precision;
    }

    /** {@return whether paths use relative commands} */
    public boolean relative() {
        return relative;
    }

    /** {@return the figure's title} */
    public Optional<String> title() {
        return Optional.ofNullable(title);
    }

    /** {@return the figure's description} */
    public Optional<String> description() {
        return Optional.ofNullable(description);
    }

    @Override
    protected void check() {
        require(precision >= 0 && precision <= 6, "a number from 0 to 6");
    }
}
