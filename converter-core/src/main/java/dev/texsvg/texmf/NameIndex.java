package dev.texsvg.texmf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.system.io.Environment;
import dev.texsvg.system.io.TextFile;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table from names to lines of text that is usable as it lies on disk, so that a large list is parsed only when it
 * changes. It consists of the number of buckets, their offsets, and their lines of a name, a tab and a value.
 */
public final class NameIndex {
    private static final int FORMAT = 3;
    private static final int BYTES_PER_BUCKET = 512;
    private static final int SMALLEST_CACHED_SOURCE = 16 * 1024;

    /** Parses a source. */
    public interface Parser {
        /** Calls {@link Builder#add} for each entry. */
        void parse(String text, Builder entries);
    }

    private final ByteBuffer table;
    private @Nullable List<String> names;

    private NameIndex(ByteBuffer table) {
        this.table = table;
    }

    /** The index of a text file, from the cache if the file has not changed. */
    public static NameIndex of(Path source, Environment environment, Parser parser) {
        if (source.toFile().length() < SMALLEST_CACHED_SOURCE) {
            return of(TextFile.read(source), parser);
        }
        String path = source.toAbsolutePath().toString();
        Path place = environment.cacheFolder().resolve("index").resolve(Integer.toHexString(path.hashCode()));
        CacheFile cache = new CacheFile(place, FORMAT + " " + path + " " + CacheFile.stamp(source));
        Optional<ByteBuffer> stored = cache.read();
        if (stored.isPresent()) {
            return new NameIndex(stored.get());
        }
        NameIndex index = of(TextFile.read(source), parser);
        cache.write(index.table.array());
        return index;
    }

    public static NameIndex of(String text, Parser parser) {
        Builder entries = new Builder(text.length() / BYTES_PER_BUCKET + 1);
        parser.parse(text, entries);
        return new NameIndex(entries.build());
    }

    /** The values of a name, in the order in which they were added. */
    public List<String> get(String name) {
        int slot = Integer.BYTES * (1 + Math.floorMod(name.hashCode(), table.getInt(0)));
        int start = table.getInt(slot);
        int length = table.getInt(slot + Integer.BYTES) - start;
        String bucket = new String(table.array(), table.arrayOffset() + start, length, UTF_8);
        String key = "\n" + name + "\t";
        List<String> values = new ArrayList<>(1);
        for (int at = bucket.indexOf(key); at >= 0; at = bucket.indexOf(key, at + 1)) {
            int end = bucket.indexOf('\n', at + key.length());
            values.add(bucket.substring(at + key.length(), end < 0 ? bucket.length() : end));
        }
        return values;
    }

    /** Every name, once for each of its values. */
    public synchronized List<String> names() {
        if (names == null) {
            names = List.copyOf(readNames());
        }
        return names;
    }

    private List<String> readNames() {
        int start = table.getInt(Integer.BYTES);
        String lines = new String(table.array(), table.arrayOffset() + start, table.limit() - start, UTF_8);
        List<String> found = new ArrayList<>();
        for (int at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', at + 1)) {
            found.add(lines.substring(at + 1, lines.indexOf('\t', at)));
        }
        return found;
    }

    /** Collects entries. */
    public static final class Builder {
        private final StringBuilder[] buckets;

        private Builder(int size) {
            buckets = new StringBuilder[size];
            for (int i = 0; i < size; i++) {
                buckets[i] = new StringBuilder();
            }
        }

        /** Neither text may hold a line end. */
        public void add(String name, String value) {
            StringBuilder bucket = buckets[Math.floorMod(name.hashCode(), buckets.length)];
            bucket.append('\n').append(name).append('\t').append(value);
        }

        private ByteBuffer build() {
            ByteBuffer offsets = ByteBuffer.allocate(Integer.BYTES * (buckets.length + 2));
            offsets.putInt(buckets.length).putInt(offsets.capacity());
            ByteArrayOutputStream lines = new ByteArrayOutputStream();
            for (StringBuilder bucket : buckets) {
                lines.writeBytes(bucket.toString().getBytes(UTF_8));
                offsets.putInt(offsets.capacity() + lines.size());
            }
            return ByteBuffer.allocate(offsets.capacity() + lines.size())
                    .put(offsets.array())
                    .put(lines.toByteArray());
        }
    }
}
