package dev.texsvg.maven.figures;

import dev.texsvg.flags.OptionCatalog;
import dev.texsvg.flags.OptionSpec;
import dev.texsvg.options.InputOptions;
import dev.texsvg.options.LimitOptions;
import dev.texsvg.options.OptionGroup;
import dev.texsvg.options.Options;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The options of a module's figures, before each figure's own. */
public final class ProjectOptions {

    /** What a site wants where the command follows dvisvgm. */
    public static final Options DEFAULTS =
            Options.defaults().with("--exact-bbox", "--embed-media", "--page=1-", "--optimize", "--max-embed=20M");

    private ProjectOptions() {}

    /**
     * How options differ from the defaults, which may change with our version. Limits and folders are left
     * out: they belong to the machine, and change no picture.
     */
    public static List<String> portable(Options options) {
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < options.groups().size(); i++) {
            OptionGroup group = options.groups().get(i);
            for (OptionSpec option : new OptionCatalog(List.of(group)).options()) {
                List<String> values = option.print(group);
                boolean ofMachine =
                        option.trusted() && (group instanceof InputOptions || group instanceof LimitOptions);
                if (!ofMachine && !values.equals(option.print(DEFAULTS.groups().get(i)))) {
                    differences.add("--" + option.name() + "=" + String.join(",", values));
                }
            }
        }
        Collections.sort(differences);
        return differences;
    }
}
