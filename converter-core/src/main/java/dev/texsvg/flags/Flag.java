package dev.texsvg.flags;

/** An option with the text of its value. */
public record Flag(OptionSpec option, String value) {
    /** The group with this flag applied; the group must be the one that declares the option. */
    public Settings applyTo(Settings group) {
        return group.with(option, value);
    }

    @Override
    public String toString() {
        return "--" + option.name() + (option.isSwitch() && value.equals("true") ? "" : "=" + value);
    }
}
