package dev.texsvg.system.io;

import dev.texsvg.ConversionException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads files, and reports a failure as a {@link ConversionException}. */
public final class FileContent {
    private FileContent() {}

    public static byte[] read(Path file) {
        try (InputStream in = open(file)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw failure("read", file, failure);
        }
    }

    /** The first bytes, or all of a shorter file. */
    public static byte[] head(Path file, int length) {
        try (InputStream in = open(file)) {
            return in.readNBytes(length);
        } catch (IOException failure) {
            throw failure("read", file, failure);
        }
    }

    /** The failure to {@code verb} a file, such as "read" or "write". */
    public static ConversionException failure(String verb, Path file, IOException cause) {
        return ConversionException.ofFile(verb, file, cause);
    }

    /** In a young JVM the older class is the faster one, but it does not say why it fails, and cannot read all of a pipe. */
    private static InputStream open(Path file) throws IOException {
        File plain = file.toFile();
        return plain.isFile() && plain.canRead() ? new FileInputStream(plain) : Files.newInputStream(file);
    }
}
