package dev.texsvg.system.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the text files that are packed with the classes. */
public final class Resources {
    /**
     * The launcher names a folder with copies. With the classes in the class-data archive the jar then stays closed, and
     * opening it would take a tenth of the time of a small conversion.
     */
    private static final @Nullable String UNPACKED = System.getProperty("texsvg.resources");

    private Resources() {}

    /** The file of that name in the class's package. */
    public static String text(Class<?> neighbour, String name) {
        return Objects.requireNonNull(find(neighbour, name).orElse(null), name);
    }

    public static Optional<String> find(Class<?> neighbour, String name) {
        if (UNPACKED != null) {
            Path file = Path.of(UNPACKED, neighbour.getPackageName().replace('.', '/'), name);
            if (file.toFile().isFile()) {
                return Optional.of(new String(FileContent.read(file), UTF_8));
            }
        }
        try (InputStream in = neighbour.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
