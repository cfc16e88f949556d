package dev.texsvg.options;

import dev.texsvg.flags.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kind of input, what it may read, and what happens when part of it cannot be drawn. */
public final class InputOptions extends OptionGroup {
    @Option(
            name = "eps",
            letter = 'E',
            dvisvgm = true,
            help = "Reads the input as PostScript, whatever its name and first bytes say.")
    private boolean eps;

    @Option(
            name = "pdf",
            letter = 'P',
            dvisvgm = true,
            help = "Reads the input as PDF, whatever its name and first bytes say.")
    private boolean pdf;

    @Option(
            name = "allow-read",
            value = "folder",
            trusted = true,
            help = "Lets the input read files in this folder too. May be given several times.")
    private List<Path> readableFolders = List.of();

    @Option(
            name = "lenient",
            help = "Makes lost content, such as a missing font or image, a warning instead of an error.")
    private boolean lenient;

    @Option(
            name = "tmpdir",
            value = "folder",
            dvisvgm = true,
            trusted = true,
            help = "Puts temporary files in this folder instead of the system's.")
    private @Nullable Path scratchFolder;

    @Option(name = "keep", dvisvgm = true, trusted = true, help = "Keeps the temporary files of TeX and Metafont.")
    private boolean keep;

    InputOptions() {}

    /** {@return whether the input is taken to be PostScript} */
    public boolean eps() {
        return eps;
    }

    /** {@return whether the input is taken to be PDF} */
    public boolean pdf() {
        return pdf;
    }

    /** {@return the folders that an input may read beyond the usual ones} */
    public List<Path> readableFolders() {
        return readableFolders;
    }

    /** {@return whether lost content is only a warning} */
    public boolean lenient() {
        return lenient;
    }

    /** {@return the folder for temporary files, if not the system's} */
    public Optional<Path> scratchFolder() {
        return Optional.ofNullable(scratchFolder);
    }

    /** {@return whether temporary files are kept} */
    public boolean keep() {
        return keep;
    }
}
