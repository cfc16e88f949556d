package dev.texsvg.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.texsvg.font.TexFont.Metrics;
import dev.texsvg.font.glyph.FontBytes;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The character boxes of a TFM file, of pTeX's JFM or of Omega's OFM. */
final class FontMetrics {
    static final double FIX_WORD = 1 << 20;

    private static final int JFM_VERTICAL = 9;
    private static final int JFM_HORIZONTAL = 11;
    private static final int LAST_CODE = 0x10FFFF;
    private static final int OFM_LEVEL_1_COUNTS = 12;

    private final int format;
    private final int checksum;
    private final String codingScheme;
    private final int firstCode;
    private final @Nullable Metrics[] boxes;

    /** In a JFM, characters share the boxes of a few types; those not listed have type 0. */
    private final Map<Integer, Integer> types = new HashMap<>();

    /** The lengths of a file's parts, in words. */
    private record Layout(int header, int firstCode, int lastCode, int[] tables) {
        static Layout read(FontBytes in, int size) {
            in.skip(size);
            int header = in.unsigned(size);
            int firstCode = in.unsigned(size);
            int lastCode = in.unsigned(size);
            int[] tables = {in.unsigned(size), in.unsigned(size), in.unsigned(size), in.unsigned(size)};
            in.skip(4L * size);
            if (header < 2 || firstCode < 0 || lastCode > LAST_CODE || lastCode < firstCode - 1) {
                throw in.damaged("its header is not that of a font metric file");
            }
            return new Layout(header, firstCode, lastCode, tables);
        }
    }

    FontMetrics(byte[] file, String fileName) {
        FontBytes in = new FontBytes(file, fileName);
        format = in.unsigned(2);
        boolean omega = format == 0;
        int second = in.unsigned(2);
        in.seek(omega || isJapanese() ? 4 : 0);
        Layout layout = Layout.read(in, omega ? 4 : 2);
        boolean repeats = omega && second == 1;
        in.skip(omega ? 4 : 0);
        int infoStart = repeats ? in.int32() : 0;
        int infoWords = repeats ? in.int32() : 0;
        int parameters = repeats ? in.int32() : 0;
        in.skip(repeats ? 4 * OFM_LEVEL_1_COUNTS : 0);
        checksum = in.int32();
        byte[] header = in.bytes((int) Math.min(Integer.MAX_VALUE, 4L * (layout.header() - 1)));
        // After the design size comes a string of 40 bytes, the first of which is its length.
        codingScheme = header.length < 44 ? "" : new String(header, 5, Math.min(39, header[4] & 0xFF), ISO_8859_1);
        for (int i = 0; isJapanese() && i < second; i++) {
            types.put(in.unsigned(2) | in.unsigned(1) << 16, in.unsigned(1));
        }
        firstCode = layout.firstCode();
        boxes = new Metrics[layout.lastCode() - firstCode + 1];
        long start = repeats ? 4L * infoStart : in.position();
        in.seek(start + 4L * (repeats ? infoWords : boxes.length * (omega ? 2L : 1L)));
        double[][] tables = new double[layout.tables().length][];
        for (int i = 0; i < tables.length; i++) {
            tables[i] = table(in, layout.tables()[i]);
        }
        in.seek(start);
        for (int code = 0; code < boxes.length; ) {
            Metrics box = omega ? omegaBox(in, tables) : box(in, tables);
            int end = Math.min(boxes.length, code + 1 + (repeats ? in.unsigned(2) : 0));
            in.skip(repeats ? (parameters | 1) * 2L : 0);
            while (code < end) {
                boxes[code++] = box;
            }
        }
    }

    int checksum() {
        return checksum;
    }

    /** Such as {@code TeX text}; may be empty. */
    String codingScheme() {
        return codingScheme;
    }

    boolean isJapanese() {
        return format == JFM_HORIZONTAL || format == JFM_VERTICAL;
    }

    @Nullable
    Metrics of(int code) {
        int index = (isJapanese() ? types.getOrDefault(code, 0) : code) - firstCode;
        return index >= 0 && index < boxes.length ? boxes[index] : null;
    }

    private static double[] table(FontBytes in, int length) {
        if (length < 0 || length > in.remaining() / 4) {
            throw in.damaged("it ends too early");
        }
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = in.int32() / FIX_WORD;
        }
        return values;
    }

    private static @Nullable Metrics box(FontBytes in, double[][] tables) {
        int info = in.int32();
        return box(in, tables, info >>> 24, info >> 20 & 0xF, info >> 16 & 0xF, info >> 10 & 0x3F);
    }

    private static @Nullable Metrics omegaBox(FontBytes in, double[][] tables) {
        int info = in.int32();
        return box(in, tables, info >>> 16, info >> 8 & 0xFF, info & 0xFF, in.int32() >>> 24);
    }

    private static @Nullable Metrics box(
            FontBytes in, double[][] tables, int width, int height, int depth, int italic) {
        if (width == 0) {
            return null;
        }
        if (width >= tables[0].length
                || height >= tables[1].length
                || depth >= tables[2].length
                || italic >= tables[3].length) {
            throw in.damaged("a character refers to a dimension that is not there");
        }
        return new Metrics(tables[0][width], tables[1][height], tables[2][depth], tables[3][italic]);
    }
}
