package dev.texsvg.font.web;

import dev.texsvg.font.glyph.FontOutput;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.Deflater;

/** Packs tables into a TrueType file or into WOFF. */
final class FontContainers {
    static final int TRUETYPE = 0x10000;
    static final int HEADER = 12;
    static final int TABLE_RECORD = 16;
    private static final int WOFF_HEADER = 44;
    private static final int WOFF_RECORD = 20;
    private static final int FILE_CHECKSUM = 0xB1B0AFBA;
    private static final int ADJUSTMENT_IN_HEAD = 8;

    private FontContainers() {}

    static byte[] trueType(SortedMap<String, byte[]> tables) {
        FontOutput directory =
                new FontOutput().int32(TRUETYPE).int16(tables.size()).int16(searchHints(tables.size(), TABLE_RECORD));
        FontOutput body = new FontOutput();
        int head = 0;
        for (Map.Entry<String, byte[]> table : tables.entrySet()) {
            int offset = HEADER + TABLE_RECORD * tables.size() + body.size();
            head = table.getKey().equals("head") ? offset : head;
            directory
                    .tag(table.getKey())
                    .int32(checksum(table.getValue()))
                    .int32(offset)
                    .int32(table.getValue().length);
            body.bytes(table.getValue()).align();
        }
        byte[] file = directory.bytes(body.toArray()).toArray();
        return ByteBuffer.wrap(file)
                .putInt(head + ADJUSTMENT_IN_HEAD, FILE_CHECKSUM - checksum(file))
                .array();
    }

    static byte[] woff(SortedMap<String, byte[]> tables) {
        ByteBuffer plain = ByteBuffer.wrap(trueType(tables));
        FontOutput directory = new FontOutput();
        FontOutput body = new FontOutput();
        int start = WOFF_HEADER + WOFF_RECORD * tables.size();
        plain.position(HEADER);
        for (int i = 0; i < tables.size(); i++) {
            int tag = plain.getInt();
            int checksum = plain.getInt();
            int offset = plain.getInt();
            int length = plain.getInt();
            byte[] packed = deflated(Arrays.copyOfRange(plain.array(), offset, offset + length));
            directory
                    .int32(tag)
                    .int32(start + body.size())
                    .int32(packed.length)
                    .int32(length)
                    .int32(checksum);
            body.bytes(packed).align();
        }
        return new FontOutput()
                .tag("wOFF")
                .int32(TRUETYPE)
                .int32(start + body.size())
                .int16(tables.size(), 0)
                .int32(plain.capacity())
                .zeros(24)
                .bytes(directory.toArray())
                .bytes(body.toArray())
                .toArray();
    }

    /** The three numbers with which a font describes a binary search through its records. */
    static int[] searchHints(int count, int recordSize) {
        int power = Integer.highestOneBit(count);
        return new int[] {power * recordSize, Integer.numberOfTrailingZeros(power), (count - power) * recordSize};
    }

    /** A table that would not shrink is stored as it is. */
    private static byte[] deflated(byte[] table) {
        Deflater deflater = new Deflater();
        try {
            deflater.setInput(table);
            deflater.finish();
            byte[] packed = new byte[table.length];
            int length = deflater.deflate(packed);
            return deflater.finished() && length < table.length ? Arrays.copyOf(packed, length) : table;
        } finally {
            deflater.end();
        }
    }

    private static int checksum(byte[] bytes) {
        int sum = 0;
        for (int i = 0; i < bytes.length; i++) {
            sum += (bytes[i] & 0xFF) << (24 - 8 * (i & 3));
        }
        return sum;
    }
}
