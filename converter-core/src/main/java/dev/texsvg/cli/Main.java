package dev.texsvg.cli;

import java.util.Arrays;
import java.util.List;

/** Starts the command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Arrays.asList(arguments)));
    }

    /** Returns the exit status. */
    static int run(List<String> arguments) {
        SilentLogs.install();
        ClassArchive.discardIfUnused();
        return new Command(ProcessContext.ofProcess()).run(arguments);
    }
}
