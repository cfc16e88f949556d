package dev.texsvg.options;

import dev.texsvg.InvalidOptionException;
import dev.texsvg.flags.Arguments;
import dev.texsvg.flags.Flag;
import dev.texsvg.flags.OptionCatalog;
import dev.texsvg.flags.OptionSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All options of a conversion. Immutable.
 *
 * <pre>{@code
 * Options defaults = Options.defaults();
 * Options options = defaults.with(defaults.transform().withZoom(2)).with(defaults.box().withExact(true));
 * }</pre>
 */
public final class Options {
    private static final Options DEFAULTS = new Options(List.of(
            new InputOptions(),
            new PageOptions(),
            new BoxOptions(),
            new TransformOptions(),
            new FontOptions(),
            new SpecialOptions(),
            new GraphicsOptions(),
            new MediaOptions(),
            new AnimationOptions(),
            new OutputOptions(),
            new TexOptions(),
            new LimitOptions()));

    private final List<OptionGroup> groups;

    private Options(List<OptionGroup> groups) {
        this.groups = groups;
    }

    /** {@return the options that the command has when it is given no flag} */
    public static Options defaults() {
        return DEFAULTS;
    }

    /**
     * Applies flags that a user has typed, as the command takes them.
     *
     * @param flags one word each, such as {@code "--zoom=2"}
     * @return these options with the changes
     * @throws InvalidOptionException if an option or a value is wrong
     */
    public Options with(String... flags) {
        Arguments arguments = Arguments.parse(Arrays.asList(flags), Declared.CATALOG);
        if (!arguments.operands().isEmpty()) {
            throw new InvalidOptionException("\"" + arguments.operands().get(0)
                    + "\" is not an option; options start with --, and a value with spaces needs quotes");
        }
        Options changed = this;
        for (Flag flag : arguments.flags()) {
            changed = changed.with(flag);
        }
        return changed;
    }

    /**
     * Applies a line of flags that a user has typed. It is split at white space, except within single or double quotes.
     *
     * @param line such as {@code --zoom=2 --title="A plot"}
     * @return these options with the changes
     * @throws InvalidOptionException if a quote is not closed, or an option or a value is wrong
     */
    public Options withFlagLine(String line) {
        return with(Arguments.split(line).toArray(new String[0]));
    }

    /**
     * Replaces one group.
     *
     * @param group a changed group, or one taken from other options
     * @return these options with that group
     */
    public Options with(OptionGroup group) {
        List<OptionGroup> changed = new ArrayList<>(groups);
        changed.set(groups.indexOf(groupOf(group.getClass())), group);
        return new Options(List.copyOf(changed));
    }

    /**
     * Checks that no options contradict each other. A converter does so itself; this lets a caller fail earlier.
     *
     * @throws InvalidOptionException if some do
     */
    public void requireCompatible() {
        if (output().safe() && tex().shellEscape()) {
            throw new InvalidOptionException(
                    "--safe and --shell-escape exclude each other, since a source that can run"
                            + " any command is not safe; leave out --shell-escape, or leave out --safe if you trust the source");
        }
    }

    /** {@return the flags that turn the defaults into these options, in a fixed order} */
    public List<String> flags() {
        List<String> flags = new ArrayList<>();
        for (OptionSpec option : Declared.CATALOG.options()) {
            List<String> values = option.print(groupOf(option.group()));
            if (!values.equals(option.print(DEFAULTS.groupOf(option.group())))) {
                for (String value : values) {
                    flags.add(new Flag(option, value).toString());
                }
            }
        }
        return flags;
    }

    /** {@return every group} */
    public List<OptionGroup> groups() {
        return groups;
    }

    /** {@return the kind of input, and what it may read} */
    public InputOptions input() {
        return group(InputOptions.class);
    }

    /** {@return which pages are converted} */
    public PageOptions pages() {
        return group(PageOptions.class);
    }

    /** {@return which part of a page is shown} */
    public BoxOptions box() {
        return group(BoxOptions.class);
    }

    /** {@return how a page is moved and sized} */
    public TransformOptions transform() {
        return group(TransformOptions.class);
    }

    /** {@return how fonts are found and written} */
    public FontOptions fonts() {
        return group(FontOptions.class);
    }

    /** {@return how DVI specials are treated} */
    public SpecialOptions specials() {
        return group(SpecialOptions.class);
    }

    /** {@return how clips, shadings and bitmaps are drawn} */
    public GraphicsOptions graphics() {
        return group(GraphicsOptions.class);
    }

    /** {@return what happens to images, video and audio} */
    public MediaOptions media() {
        return group(MediaOptions.class);
    }

    /** {@return how pages become an animation} */
    public AnimationOptions animation() {
        return group(AnimationOptions.class);
    }

    /** {@return the form of the SVG} */
    public OutputOptions output() {
        return group(OutputOptions.class);
    }

    /** {@return how TeX is run} */
    public TexOptions tex() {
        return group(TexOptions.class);
    }

    /** {@return the bounds on time, memory and size} */
    public LimitOptions limits() {
        return group(LimitOptions.class);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Options that && flags().equals(that.flags()));
    }

    @Override
    public int hashCode() {
        return flags().hashCode();
    }

    @Override
    public String toString() {
        return String.join(" ", flags());
    }

    Options with(Flag flag) {
        return with((OptionGroup) flag.applyTo(groupOf(flag.option().group())));
    }

    private <G extends OptionGroup> G group(Class<G> type) {
        return type.cast(groupOf(type));
    }

    OptionGroup groupOf(Class<?> type) {
        for (OptionGroup group : groups) {
            if (group.getClass() == type) {
                return group;
            }
        }
        throw new IllegalArgumentException(type + " is not a group of options");
    }

    /** Reads the declarations on first use. */
    private static final class Declared {
        static final OptionCatalog CATALOG = new OptionCatalog(DEFAULTS.groups);
    }
}
