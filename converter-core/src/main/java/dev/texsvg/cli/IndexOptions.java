package dev.texsvg.cli;

import dev.texsvg.flags.OptionIndex;
import java.nio.file.Path;

/** The build's step that writes the {@link OptionIndex} into the folder of classes that it is given. */
public final class IndexOptions {
    private IndexOptions() {}

    public static void main(String[] arguments) {
        OptionIndex.write(CommandLine.groups(), Path.of(arguments[0]));
    }
}
