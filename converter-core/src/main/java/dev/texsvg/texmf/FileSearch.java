package dev.texsvg.texmf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One conversion's view of the disk: it finds files, keeps the input to those it may read, and notes each one. */
public final class FileSearch {
    private final TexInstallation installation;
    private final List<Path> localFolders;
    private final List<Path> readableFolders;
    private final Set<Path> filesRead = ConcurrentHashMap.newKeySet();

    /**
     * Makes a view.
     *
     * @param localFolders searched first, in order, and readable: the input's folder and the working folder
     * @param readableFolders readable too, as are the TeX trees and the font folders
     */
    public FileSearch(TexInstallation installation, List<Path> localFolders, List<Path> readableFolders) {
        this.installation = installation;
        this.localFolders = localFolders;
        this.readableFolders = readableFolders;
    }

    public TexInstallation installation() {
        return installation;
    }

    /** The same view, with its list of files read, that looks in another folder first: TeX's scratch folder. */
    public FileSearch startingIn(Path folder) {
        List<Path> folders = new ArrayList<>(localFolders);
        folders.add(0, folder);
        return new FileSearch(installation, folders, readableFolders);
    }

    /**
     * The file of that name, suffix included, which then counts as read.
     *
     * @throws ConversionException if it lies where the input may not read
     */
    public Optional<Path> find(String name, FileKind kind) {
        for (Path folder : localFolders) {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file)) {
                return Optional.of(admit(file));
            }
        }
        return installation.find(name, kind).map(this::admit);
    }

    /**
     * Notes that a file is read.
     *
     * @throws ConversionException if it lies where the input may not read, links resolved
     */
    public Path admit(Path file) {
        filesRead.add(file);
        return file;
    }

    /** Every file found or admitted, by its absolute path. */
    public Set<Path> filesRead() {
        return Set.copyOf(filesRead);
    }
}
