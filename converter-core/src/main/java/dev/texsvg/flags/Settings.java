package dev.texsvg.flags;

import dev.texsvg.InvalidOptionException;

/** The base of every group of options. A group is changed only while it is a fresh copy that nobody has seen. */
public abstract class Settings implements Cloneable {
    protected Settings() {}

    /** Checks what the types of the fields cannot, and throws an {@link IllegalArgumentException} that says what is expected. */
    protected void check() {}

    protected static void require(boolean condition, String expectation) {
        if (!condition) {
            throw new IllegalArgumentException("expected " + expectation);
        }
    }

    final Settings with(OptionSpec option, String text) {
        try {
            Settings copy = (Settings) clone();
            option.parseInto(copy, text);
            copy.check();
            return copy;
        } catch (IllegalArgumentException problem) {
            throw new InvalidOptionException(
                    "invalid value \"" + text + "\" for --" + option.name() + ": " + problem.getMessage());
        } catch (CloneNotSupportedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
