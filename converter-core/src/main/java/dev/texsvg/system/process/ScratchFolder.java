package dev.texsvg.system.process;

import dev.texsvg.system.io.Environment;
import dev.texsvg.system.io.FileContent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A private temporary folder. It is removed when it is closed or the JVM exits, unless it is to be kept. */
public final class ScratchFolder implements AutoCloseable {

    private static final int REMOVAL_ATTEMPTS = 3;

    private final Path path;
    private final @Nullable ExitHook removal;

    private ScratchFolder(Path path, boolean keep) {
        this.path = path;
        this.removal = keep ? null : new ExitHook(() -> remove(path));
    }

    /** Makes a new folder in the system's place for them. */
    public static ScratchFolder create() {
        return create(Optional.empty(), false);
    }

    /** Makes a new folder in the chosen one, or else in the system's place for them. */
    public static ScratchFolder create(Optional<Path> chosenParent, boolean keep) {
        Path parent = chosenParent.orElse(Path.of(System.getProperty("java.io.tmpdir")));
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            return new ScratchFolder(createIn(parent.toRealPath()), keep);
        } catch (IOException failure) {
            throw FileContent.failure("make a temporary folder in", parent, failure);
        }
    }

    /** The absolute path, with links resolved. */
    public Path path() {
        return path;
    }

    @Override
    public void close() {
        if (removal != null) {
            // The hook stays until the end, since the JVM does not wait for a background thread that closes this.
            remove(path);
            removal.cancel();
        }
    }

    /** Files.createTempDirectory would start a slow random generator. */
    private static Path createIn(Path parent) throws IOException {
        for (long number = System.nanoTime(); ; number++) {
            Path folder = parent.resolve("texsvg-" + Long.toHexString(number));
            try {
                return Environment.isWindows()
                        ? Files.createDirectory(folder)
                        : Files.createDirectory(
                                folder,
                                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } catch (java.nio.file.FileAlreadyExistsException taken) {
                // The next number will do.
            }
        }
    }

    /** On exit a program that is being stopped may still add a file, so one attempt is not always enough. */
    private static void remove(Path folder) {
        for (int attempt = 0; attempt < REMOVAL_ATTEMPTS && Files.exists(folder); attempt++) {
            removeTree(folder.toFile());
        }
    }

    private static boolean removeTree(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                removeTree(child);
            }
        }
        return file.delete();
    }
}
