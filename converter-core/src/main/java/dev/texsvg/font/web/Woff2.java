package dev.texsvg.font.web;

import dev.texsvg.font.glyph.FontOutput;
import java.util.List;
import java.util.Map;

/** Writes WOFF2, with the glyphs and their metrics in the transformed form that compresses best. */
final class Woff2 {
    private static final int HEADER = 48;
    /** The start of the format's list of tags that have a number. */
    private static final List<String> NUMBERED =
            List.of("cmap", "head", "hhea", "hmtx", "maxp", "name", "OS/2", "post", "cvt ", "fpgm", "glyf", "loca");

    private static final int GSUB = 28;
    private static final int TRANSFORM_1 = 0x40;
    private static final int BEARINGS_FOLLOW_FROM_GLYPHS = 3;

    private final FontOutput directory = new FontOutput();
    private final FontOutput data = new FontOutput();
    private int tableCount;
    private int unpackedSize = FontContainers.HEADER;

    private Woff2() {}

    static byte[] of(WebFont font) {
        Woff2 file = new Woff2();
        for (Map.Entry<String, byte[]> table : FontTables.of(font).entrySet()) {
            file.list(table.getKey().equals("GSUB") ? GSUB : NUMBERED.indexOf(table.getKey()), table.getValue().length);
            file.data.bytes(table.getValue());
        }
        file.addGlyphs(font.glyphs);
        byte[] packed = Brotli.compress(file.data.toArray());
        int length = (HEADER + file.directory.size() + packed.length + 3) & ~3;
        return new FontOutput()
                .tag("wOF2")
                .int32(FontContainers.TRUETYPE)
                .int32(length)
                .int16(file.tableCount, 0)
                .int32(file.unpackedSize)
                .int32(packed.length)
                .zeros(24)
                .bytes(file.directory.toArray())
                .bytes(packed)
                .align()
                .toArray();
    }

    private void addGlyphs(List<WebGlyph> glyphs) {
        FontOutput contourCounts = new FontOutput();
        FontOutput pointCounts = new FontOutput();
        FontOutput flags = new FontOutput();
        FontOutput steps = new FontOutput();
        FontOutput advances = new FontOutput().int8(BEARINGS_FOLLOW_FROM_GLYPHS);
        int plainSize = 4;
        for (WebGlyph glyph : glyphs) {
            contourCounts.int16(glyph.contours.ends.size());
            pointCounts.bytes(glyph.pointCounts);
            flags.bytes(glyph.flags);
            steps.bytes(glyph.steps);
            advances.int16(glyph.advance());
            // An upper bound will do: decoders differ in how they pack the points.
            plainSize += 16 + 2 * glyph.contours.ends.size() + 5 * glyph.flags.length;
        }
        FontOutput none = new FontOutput();
        FontOutput noBoxes = new FontOutput().zeros(4 * ((glyphs.size() + 31) / 32));
        List<FontOutput> streams = List.of(contourCounts, pointCounts, flags, steps, none, noBoxes, none);
        int longOffsets = 1;
        FontOutput shapes = new FontOutput().int16(0, 0, glyphs.size(), longOffsets);
        streams.forEach(stream -> shapes.int32(stream.size()));
        streams.forEach(stream -> shapes.bytes(stream.toArray()));
        addTransformed(NUMBERED.indexOf("glyf"), plainSize, shapes);
        addTransformed(NUMBERED.indexOf("loca"), 4 * (glyphs.size() + 1), none);
        addTransformed(NUMBERED.indexOf("hmtx") | TRANSFORM_1, 4 * glyphs.size(), advances);
    }

    private void addTransformed(int flags, int plainSize, FontOutput table) {
        list(flags, plainSize);
        base128(table.size());
        data.bytes(table.toArray());
    }

    private void list(int flags, int plainSize) {
        directory.int8(flags);
        base128(plainSize);
        tableCount++;
        unpackedSize += FontContainers.TABLE_RECORD + ((plainSize + 3) & ~3);
    }

    private void base128(int value) {
        for (int shift = 28; shift > 0; shift -= 7) {
            if (value >> shift != 0) {
                directory.int8(0x80 | value >> shift);
            }
        }
        directory.int8(value & 0x7F);
    }
}
