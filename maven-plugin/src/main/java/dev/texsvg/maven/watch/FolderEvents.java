package dev.texsvg.maven.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The system's notifications of changes in folders. They may come late or never, and so serve only to cut a wait short. */
final class FolderEvents implements AutoCloseable {
    private final @Nullable WatchService service = newService();
    private final Set<Path> folders = new HashSet<>();

    void add(Path folder) {
        if (service != null && folders.add(folder)) {
            try {
                folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
            } catch (IOException missingOrTooMany) {
                // Its changes are noticed when the wait is over.
            }
        }
    }

    /** Waits at most that long for a change, and tells whether there was one. */
    boolean await(long millis) throws InterruptedException {
        if (service == null) {
            Thread.sleep(millis);
            return false;
        }
        WatchKey key = service.poll(millis, TimeUnit.MILLISECONDS);
        if (key != null) {
            key.pollEvents();
            if (!key.reset()) {
                folders.remove(key.watchable());
            }
        }
        return key != null;
    }

    @Override
    public void close() {
        try {
            if (service != null) {
                service.close();
            }
        } catch (IOException alreadyGone) {
            // There is nothing left to free.
        }
    }

    private static @Nullable WatchService newService() {
        try {
            return FileSystems.getDefault().newWatchService();
        } catch (IOException tooMany) {
            return null;
        }
    }
}
