package dev.texsvg.cli;

import dev.texsvg.flags.Option;
import dev.texsvg.flags.Settings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options that only the command has. */
public final class CommandOptions extends Settings {
    @Option(
            name = "output",
            letter = 'o',
            value = "pattern",
            dvisvgm = true,
            help =
                    "Names the files: %f is the input's name, %p the page, %P the number of pages, %3p the page with three digits, %(p-1) a sum.")
    private @Nullable OutputPattern output;

    @Option(name = "stdout", letter = 's', dvisvgm = true, help = "Writes the SVG to standard output.")
    private boolean stdout;

    @Option(name = "stdin", dvisvgm = true, help = "Reads the input from standard input, as the name - does.")
    private boolean stdin;

    @Option(
            name = "zip",
            letter = 'z',
            value = "level",
            implied = "9",
            dvisvgm = true,
            help = "Writes a compressed .svgz file, at a level from 1 to 9.")
    private @Nullable Integer zip;

    @Option(
            name = "page-hashes",
            letter = 'H',
            value = "params",
            implied = "xxh64",
            dvisvgm = true,
            help =
                    "Names files by a hash of the page, and skips those that exist. Takes md5, xxh32, xxh64 or xxh128, and list or replace.")
    private @Nullable PageHashes hashes;

    @Option(
            name = "threads",
            value = "count",
            help = "Converts this many files or pages at once. By default one for each processor.")
    private @Nullable Integer threads;

    @Option(
            name = "verbosity",
            letter = 'v',
            value = "level",
            dvisvgm = true,
            help = "Prints errors (1), warnings (2), progress (4) and details (8); add the numbers.")
    private int verbosity = 7;

    @Option(
            name = "message",
            value = "text",
            dvisvgm = true,
            help = "Prints this after each file, with {?pageno}, {?svgfile} and the like expanded.")
    private @Nullable String message;

    @Option(name = "color", dvisvgm = true, help = "Colours the messages, as DVISVGM_COLORS says.")
    private boolean color;

    @Option(
            name = "progress",
            value = "delay",
            implied = "0.5",
            dvisvgm = true,
            help = "Shows a progress bar on a terminal, after this many seconds.")
    private @Nullable Double progress;

    @Option(name = "libgs", value = "path", dvisvgm = true, help = "Does nothing, since Ghostscript is not used.")
    private @Nullable String libgs;

    @Option(name = "list-specials", letter = 'l', dvisvgm = true, help = "Lists the families of specials.")
    private boolean listSpecials;

    @Option(
            name = "help",
            letter = 'h',
            value = "mode",
            implied = "0",
            dvisvgm = true,
            help = "Lists the options by topic (0), by letter (1) or by name (2).")
    private @Nullable Integer help;

    @Option(
            name = "version",
            letter = 'V',
            value = "extended",
            implied = "no",
            dvisvgm = true,
            help = "Prints the version; with yes also that of Java.")
    private @Nullable Boolean version;

    public CommandOptions() {}

    Optional<OutputPattern> output() {
        return Optional.ofNullable(output);
    }

    boolean stdout() {
        return stdout;
    }

    boolean stdin() {
        return stdin;
    }

    Optional<Integer> zip() {
        return Optional.ofNullable(zip);
    }

    Optional<PageHashes> hashes() {
        return Optional.ofNullable(hashes);
    }

    /** Pages on standard output must follow each other. */
    int threads() {
        return stdout ? 1 : threads != null ? threads : Runtime.getRuntime().availableProcessors();
    }

    int verbosity() {
        return verbosity;
    }

    Optional<String> message() {
        return Optional.ofNullable(message);
    }

    boolean color() {
        return color;
    }

    Optional<Double> progress() {
        return Optional.ofNullable(progress);
    }

    boolean namesGhostscript() {
        return libgs != null;
    }

    boolean listSpecials() {
        return listSpecials;
    }

    Optional<Integer> help() {
        return Optional.ofNullable(help);
    }

    Optional<Boolean> version() {
        return Optional.ofNullable(version);
    }

    @Override
    protected void check() {
        require(zip == null || (zip >= 1 && zip <= 9), "a level from 1 to 9");
        require(threads == null || threads > 0, "a positive number");
        require(help == null || (help >= 0 && help <= 2), "0, 1 or 2");
        require(verbosity >= 0 && (progress == null || progress >= 0), "a number that is not negative");
    }
}
