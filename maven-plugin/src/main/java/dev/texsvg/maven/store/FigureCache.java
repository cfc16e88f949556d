package dev.texsvg.maven.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.maven.io.BuildFiles;
import dev.texsvg.maven.model.ConversionRecord;
import dev.texsvg.maven.model.FigureSource;
import dev.texsvg.maven.model.Json;
import dev.texsvg.maven.model.Picture;
import dev.texsvg.maven.model.StoredFigures;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The results of earlier builds on this machine. Every file is named by the digest of its content and is written
 * atomically, so builds need no lock, and damage is detected. A key's folder has one record for each state of the files that were read.
 */
public final class FigureCache {

    private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{64}");
    private static final int RECORDS_PER_KEY = 8;

    private final Path folder;
    private final long limit;

    /** The cache in a folder, of at most that many bytes. */
    public FigureCache(Path folder, long limit) {
        this.folder = folder.resolve("figures-1");
        this.limit = limit;
    }

    /** The result for a key whose inputs are unchanged. Its SVG files may yet turn out to be damaged or gone. */
    public Optional<StoredFigures> find(String key, FigureSource source, Digests digests) {
        return findRecord(key, ConversionRecord.class, candidate -> isFresh(candidate, source, digests))
                .map(result -> {
                    result.pictures().forEach(picture -> markUsed(svgOf(picture).toFile()));
                    return new StoredFigures(result, picture -> Files.newInputStream(svgOf(picture)));
                });
    }

    public void store(String key, StoredFigures stored) {
        for (Picture picture : stored.result().pictures()) {
            BuildFiles.replace(svgOf(picture), out -> {
                try (InputStream in = stored.content().open(picture)) {
                    in.transferTo(out);
                }
            });
        }
        storeRecord(key, stored.result());
    }

    /** The newest record of a key that passes a test. */
    public <T extends Record> Optional<T> findRecord(String key, Class<T> type, Predicate<T> isFresh) {
        for (File file : newestFirst(filesIn(folder.resolve(key).toFile()))) {
            Optional<T> found = read(file, type).filter(isFresh);
            if (found.isPresent()) {
                markUsed(file);
                return found;
            }
        }
        return Optional.empty();
    }

    public void storeRecord(String key, Record value) {
        byte[] json = Json.write(value);
        BuildFiles.replace(folder.resolve(key).resolve(DigestUtils.sha256Hex(json)), json);
        newestFirst(filesIn(folder.resolve(key).toFile())).stream()
                .skip(RECORDS_PER_KEY)
                .forEach(FigureCache::remove);
    }

    /** Removes what was used longest ago until the rest is within the limit. */
    public void trim() {
        long total = 0;
        for (File file : newestFirst(filesIn(folder.toFile()).flatMap(FigureCache::filesIn))) {
            total += file.length();
            if (total > limit && remove(file)) {
                // Fails unless that was the folder's last file.
                remove(file.getParentFile());
            }
        }
    }

    private Path svgOf(Picture picture) {
        return folder.resolve("svg").resolve(picture.sha256());
    }

    private static <T extends Record> Optional<T> read(File file, Class<T> type) {
        try {
            byte[] json = Files.readAllBytes(file.toPath());
            if (DigestUtils.sha256Hex(json).equals(file.getName())) {
                return Json.read(new String(json, UTF_8), type);
            }
            remove(file);
            return Optional.empty();
        } catch (IOException removedMeanwhile) {
            return Optional.empty();
        }
    }

    private static boolean isFresh(ConversionRecord result, FigureSource source, Digests digests) {
        Set<String> neighbours = digests.namesBeside(source.file());
        for (Map.Entry<String, String> input : result.inputs().entrySet()) {
            File file = new File(input.getKey());
            // A new file beside the source hides the installation's file of that name.
            boolean hidden = file.isAbsolute() && neighbours.contains(file.getName());
            if (hidden || !digests.remembered(input.getKey()).equals(input.getValue())) {
                return false;
            }
        }
        return true;
    }

    /** Lists only files named by a digest. Each time is read once, since another build may change it during the sort. */
    private static List<File> newestFirst(Stream<File> files) {
        return files.filter(file -> DIGEST.matcher(file.getName()).matches())
                .map(file -> Map.entry(file, -file.lastModified()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Stream<File> filesIn(File folder) {
        File[] files = folder.listFiles();
        return files == null ? Stream.empty() : Stream.of(files);
    }

    private static boolean markUsed(File file) {
        return file.setLastModified(System.currentTimeMillis());
    }

    private static boolean remove(File file) {
        return file.delete();
    }
}
