package dev.texsvg.cli;

import dev.texsvg.flags.Arguments;
import dev.texsvg.flags.Flag;
import dev.texsvg.flags.OptionCatalog;
import dev.texsvg.flags.Settings;
import dev.texsvg.options.Options;
import java.util.ArrayList;
import java.util.List;

/**
 * The arguments, understood.
 *
 * @param inputs as typed, with {@code -} for standard input
 * @param listsPasses whether {@code --optimize=list} was given
 * @param showsCache whether {@code --cache} was given without a folder
 * @param showsScratch whether {@code --tmpdir} was given without a folder
 */
record CommandLine(
        CommandOptions command,
        Options options,
        List<String> inputs,
        boolean listsPasses,
        boolean showsCache,
        boolean showsScratch) {

    static final String STANDARD_INPUT = "-";

    static List<Settings> groups() {
        List<Settings> groups = new ArrayList<>(Options.defaults().groups());
        groups.add(0, new CommandOptions());
        return groups;
    }

    static CommandLine parse(List<String> arguments, Options defaults) {
        List<String> words = new ArrayList<>(arguments);
        // These are questions to the command, and no values of the options.
        boolean listsPasses = words.remove("--optimize=list") || words.remove("-Olist");
        boolean showsCache = words.remove("--cache") || words.remove("-C");
        boolean showsScratch = words.remove("--tmpdir");
        Arguments parsed = Arguments.parse(words, new OptionCatalog(groups()));
        CommandOptions command = new CommandOptions();
        List<String> flags = new ArrayList<>();
        for (Flag flag : parsed.flags()) {
            if (flag.option().group() == CommandOptions.class) {
                command = (CommandOptions) flag.applyTo(command);
            } else {
                flags.add(flag.toString());
            }
        }
        List<String> inputs = new ArrayList<>(parsed.operands());
        if (command.stdin() && !inputs.contains(STANDARD_INPUT)) {
            inputs.add(STANDARD_INPUT);
        }
        Options options = defaults.with(flags.toArray(new String[0]));
        return new CommandLine(command, options, inputs, listsPasses, showsCache, showsScratch);
    }
}
