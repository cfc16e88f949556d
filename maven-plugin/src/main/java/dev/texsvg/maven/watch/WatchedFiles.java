package dev.texsvg.maven.watch;

import dev.texsvg.maven.io.BuildFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Waits until a file is saved. It polls too, since the system's notifications do not cross into containers and network
 * folders, and take seconds on macOS.
 */
final class WatchedFiles implements AutoCloseable {

    private static final long POLL_MILLIS = 150;

    /** An editor may save in several steps, which follow each other within this time. */
    private static final long STEP_MILLIS = 5;

    private record Stamp(long time, long length) {}

    private final Path buildFolder;
    private final FolderEvents events = new FolderEvents();
    private final Set<Path> roots = new HashSet<>();
    private Map<Path, Stamp> known = new HashMap<>();

    /** The build folder is left out of any folder that holds it, since each build would start the next. */
    WatchedFiles(Path buildFolder) {
        this.buildFolder = buildFolder;
    }

    /** Watches a file, or all below a folder, from now on. It need not exist. */
    void add(Path root) {
        if (!isWatched(root)) {
            roots.add(root);
            stamps(Set.of(root)).forEach(known::putIfAbsent);
        }
    }

    /** The files that were saved, made or deleted since the last call; at least one. */
    Set<Path> awaitChanges() throws InterruptedException {
        while (true) {
            if (events.await(POLL_MILLIS)) {
                awaitLastStep();
            } else if (stamps(roots).equals(known)) {
                continue;
            } else {
                // Without notifications, the end of a save cannot be seen.
                Thread.sleep(POLL_MILLIS / 3);
            }
            Map<Path, Stamp> before = known;
            known = stamps(roots);
            Set<Path> changed = Stream.concat(before.keySet().stream(), known.keySet().stream())
                    .filter(file -> !Objects.equals(before.get(file), known.get(file)))
                    .collect(Collectors.toSet());
            if (!changed.isEmpty()) {
                return changed;
            }
        }
    }

    @Override
    public void close() {
        events.close();
    }

    /** A log that is written all the time may lie in a watched folder, so the wait has an end. */
    private void awaitLastStep() throws InterruptedException {
        long deadline = System.currentTimeMillis() + POLL_MILLIS;
        boolean isSaving = true;
        while (isSaving && System.currentTimeMillis() < deadline) {
            isSaving = events.await(STEP_MILLIS);
        }
    }

    private boolean isWatched(Path file) {
        return roots.contains(file)
                || (!file.startsWith(buildFolder) && roots.stream().anyMatch(file::startsWith));
    }

    private Map<Path, Stamp> stamps(Set<Path> within) {
        Map<Path, Stamp> stamps = new HashMap<>();
        for (Path root : within) {
            for (Path file : BuildFiles.below(root)) {
                boolean built = file.startsWith(buildFolder) && !root.startsWith(buildFolder);
                if (!built && !isEditorsFile(String.valueOf(file.getFileName()))) {
                    events.add(file.resolveSibling(""));
                    stamps.put(
                            file,
                            new Stamp(
                                    file.toFile().lastModified(), file.toFile().length()));
                }
            }
        }
        return stamps;
    }

    private static boolean isEditorsFile(String name) {
        return name.startsWith(".") || name.startsWith("#") || name.endsWith("~");
    }
}
