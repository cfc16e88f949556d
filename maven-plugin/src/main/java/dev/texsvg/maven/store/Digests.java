package dev.texsvg.maven.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.texsvg.ConversionException;
import dev.texsvg.maven.model.ModuleLayout;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Hex;
import org.apache.commons.codec.digest.DigestUtils;

/** The SHA-256 digests of files. An instance reads each file and folder once, and so serves one build. */
public final class Digests {

    /** Stands for a file that does not exist, which a result may depend on too. */
    public static final String ABSENT = "absent";

    /** Git takes a file for text if this many first bytes hold no zero. */
    private static final int TEXT_PROBE = 8000;

    private final ModuleLayout layout;
    private final Map<String, String> known = new ConcurrentHashMap<>();
    private final Map<File, Set<String>> listings = new ConcurrentHashMap<>();

    public Digests(ModuleLayout layout) {
        this.layout = layout;
    }

    /** The digest of a file by its recorded name, as it was when first asked for. */
    public String remembered(String name) {
        return known.computeIfAbsent(name, unused -> of(layout.fileOf(name)));
    }

    /** The names in a file's folder, as they were when first asked for. */
    Set<String> namesBeside(Path file) {
        return listings.computeIfAbsent(file.toFile().getParentFile(), folder -> {
            String[] names = folder.list();
            return names == null ? Set.of() : Set.copyOf(Arrays.asList(names));
        });
    }

    /** The digest of a file's bytes, or of the names in a folder. */
    public static String of(Path file) {
        String[] names = file.toFile().list((folder, name) -> !name.startsWith("."));
        if (names != null) {
            return of(Stream.of(names).sorted().toList());
        }
        if (!Files.isRegularFile(file)) {
            return ABSENT;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return copy(in, OutputStream.nullOutputStream());
        } catch (IOException unreadable) {
            return ABSENT;
        }
    }

    public static String of(List<String> words) {
        return DigestUtils.sha256Hex(String.join("\0", words));
    }

    /** The digest of the plugin's own jar, since snapshots with different code have the same version. */
    public static String ofPlugin() {
        try {
            return of(Path.of(Digests.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return ABSENT;
        }
    }

    /** As {@link #of(Path)}, but the same for a text file whichever line ends a checkout gave it. */
    static String ofAnyCheckout(Path file) {
        if (!Files.isRegularFile(file)) {
            return of(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            boolean binary = new String(in.readNBytes(TEXT_PROBE), ISO_8859_1).indexOf('\0') >= 0;
            return binary ? of(file) : DigestUtils.sha256Hex(withLineFeeds(file));
        } catch (IOException failure) {
            throw ConversionException.ofFile("read", file, failure);
        }
    }

    static byte[] withLineFeeds(Path file) throws IOException {
        return new String(Files.readAllBytes(file), ISO_8859_1)
                .replace("\r\n", "\n")
                .getBytes(ISO_8859_1);
    }

    /** Copies a stream and returns its digest. */
    public static String copy(InputStream in, OutputStream out) throws IOException {
        MessageDigest digest = DigestUtils.getSha256Digest();
        in.transferTo(new DigestOutputStream(out, digest));
        return Hex.encodeHexString(digest.digest());
    }
}
