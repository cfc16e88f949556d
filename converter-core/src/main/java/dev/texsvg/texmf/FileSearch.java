package dev.texsvg.texmf;

import dev.texsvg.ConversionException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One conversion's access to files: it finds them, refuses those that the input may not read, and lists those that were
 * read.
 */
public final class FileSearch {
    /** What the views of one conversion have read. */
    private static final class Usage {
        final Set<Path> files = ConcurrentHashMap.newKeySet();
        volatile boolean includesInstallation;
    }

    private final TexInstallation installation;
    private final List<Path> localFolders;
    private final List<Path> readableFolders;
    private final Usage usage;
    private @Nullable List<Path> ownFolders;

    /**
     * Makes a view.
     *
     * @param localFolders searched first, in order, and readable: the input's folder and the working folder
     * @param readableFolders readable too, as are the TeX trees and the font folders; a root allows all on its disk
     */
    public FileSearch(TexInstallation installation, List<Path> localFolders, List<Path> readableFolders) {
        this(installation, localFolders, readableFolders, new Usage());
    }

    private FileSearch(TexInstallation installation, List<Path> localFolders, List<Path> readableFolders, Usage usage) {
        this.installation = installation;
        this.localFolders = localFolders;
        this.readableFolders = readableFolders;
        this.usage = usage;
    }

    public TexInstallation installation() {
        return installation;
    }

    /** The same view, with its list of files read, that looks in another folder first: TeX's scratch folder. */
    public FileSearch startingIn(Path folder) {
        List<Path> folders = new ArrayList<>(localFolders);
        folders.add(0, folder);
        return new FileSearch(installation, folders, readableFolders, usage);
    }

    /**
     * The file of that name, suffix included, which then counts as read.
     *
     * @throws ConversionException if it lies where the input may not read
     */
    public Optional<Path> find(String name, FileKind kind) {
        return search(name, kind, true);
    }

    /**
     * As {@link #find}, for a name that is only a guess: {@code kpsewhich} is not started if our own search covers the
     * trees.
     */
    public Optional<Path> probe(String name, FileKind kind) {
        return search(name, kind, false);
    }

    /**
     * Notes that a file is read.
     *
     * @throws ConversionException if it lies where the input may not read, links resolved
     */
    public Path admit(Path file) {
        Path absolute = file.toAbsolutePath();
        Path real = RealPath.of(absolute);
        if (!TexInstallation.isWithin(real, ownFolders())) {
            if (!isPlacedByInstallation(absolute) && !installation.holds(real)) {
                throw new ConversionException("may not read \"" + file + "\": it "
                        + (real.equals(absolute.normalize()) ? "lies" : "is a link to a file")
                        + " outside the project, the TeX trees and the font folders;"
                        + " if that is meant, add its folder with --allow-read");
            }
            usage.includesInstallation = true;
        } else if (isFarFromInput(real) && installation.lists(absolute)) {
            usage.includesInstallation = true;
        }
        usage.files.add(isPlain(absolute) ? absolute.normalize() : real);
        return file;
    }

    /** Notes that files are read which are known to be the installation's. */
    public void addInstalled(Set<Path> files) {
        usage.files.addAll(files);
        usage.includesInstallation = true;
    }

    /** Every file found or admitted, by its absolute path. */
    public Set<Path> filesRead() {
        return Set.copyOf(usage.files);
    }

    /** Whether any file that was read belongs to the TeX installation or to the system's fonts. */
    public boolean usedInstallation() {
        return usage.includesInstallation;
    }

    private Optional<Path> search(String name, FileKind kind, boolean thorough) {
        if (name.isEmpty() || name.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        Path path = pathOf(name);
        for (Path folder : localFolders) {
            Path file = folder.resolve(path);
            if (file.toFile().isFile()) {
                return Optional.of(admit(file));
            }
        }
        if (path.getRoot() != null || !isPlain(path) || name.startsWith("./")) {
            return path.isAbsolute() && path.toFile().isFile() ? Optional.of(admit(path)) : Optional.empty();
        }
        Optional<Path> installed = installation.find(name, kind, thorough);
        if (installed.isPresent()) {
            // Each figure asks for a dozen font files, and resolving their links would take a tenth of its time.
            if (isPlacedByInstallation(installed.get())) {
                usage.files.add(installed.get().normalize());
            } else {
                admit(installed.get());
            }
            usage.includesInstallation = true;
        }
        return installed;
    }

    private static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            String remedy = "rename the file, or run Java in a UTF-8 locale such as LANG=C.UTF-8";
            throw new ConversionException("", "\"" + name + "\" is no file name on this system; " + remedy, invalid);
        }
    }

    /**
     * Whether the TeX distribution put it into its trees, so that it may be read even if it links to a file elsewhere.
     * What the project could have put there does not count.
     */
    private boolean isPlacedByInstallation(Path file) {
        Path folder = file.getParent();
        return folder != null
                && isPlain(file)
                && installation.lists(file)
                && !TexInstallation.isWithin(file, ownFolders())
                && !TexInstallation.isWithin(installation.realFolder(folder), ownFolders());
    }

    /** A cheap test, so that a conversion that reads only its own folder never has to read TeX's configuration. */
    private boolean isFarFromInput(Path real) {
        return !usage.includesInstallation
                && !(!localFolders.isEmpty() && real.startsWith(ownFolders().get(0)));
    }

    private static boolean isPlain(Path path) {
        for (Path part : path) {
            if (part.toString().equals("..")) {
                return false;
            }
        }
        return true;
    }

    private synchronized List<Path> ownFolders() {
        if (ownFolders == null) {
            ownFolders = new ArrayList<>();
            for (List<Path> folders : List.of(localFolders, readableFolders)) {
                for (Path folder : folders) {
                    ownFolders.add(RealPath.of(folder));
                }
            }
        }
        return ownFolders;
    }
}
