package dev.texsvg.options;

import dev.texsvg.flags.Settings;

/** Options that belong together. A group is immutable; {@link Options#with(String...)} makes changed ones. */
public abstract class OptionGroup extends Settings {
    OptionGroup() {}
}
