package dev.texsvg.font.web;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.texsvg.font.glyph.FontOutput;
import java.util.SortedMap;
import java.util.TreeMap;

/** The tables that a browser's sanitiser demands of a font, apart from those of the glyphs. */
final class FontTables {
    private static final int VERSION_1 = 0x10000;
    private static final int EM = WebGlyph.UNITS_PER_EM;
    private static final int WINDOWS = 3;
    private static final int ENGLISH = 0x409;

    private final WebFont font;
    private int minX;
    private int minY;
    private int maxX;
    private int maxY;
    private int widest;
    private int leastRightBearing;
    private int mostPoints;
    private int mostContours;

    private FontTables(WebFont font) {
        this.font = font;
        for (WebGlyph glyph : font.glyphs) {
            QuadraticContours contours = glyph.contours;
            minX = Math.min(minX, contours.minX);
            minY = Math.min(minY, contours.minY);
            maxX = Math.max(maxX, contours.maxX);
            maxY = Math.max(maxY, contours.maxY);
            widest = Math.max(widest, glyph.advance());
            leastRightBearing = Math.min(leastRightBearing, glyph.advance() - contours.maxX);
            mostPoints = Math.max(mostPoints, contours.points.size());
            mostContours = Math.max(mostContours, contours.ends.size());
        }
    }

    static SortedMap<String, byte[]> of(WebFont font) {
        FontTables writer = new FontTables(font);
        SortedMap<String, byte[]> tables = new TreeMap<>();
        tables.put("head", writer.header().toArray());
        tables.put("hhea", writer.horizontalHeader().toArray());
        tables.put("maxp", writer.maxima().toArray());
        tables.put("OS/2", writer.windowsMetrics().toArray());
        tables.put("name", names().toArray());
        tables.put("post", new FontOutput().int32(3 * VERSION_1).zeros(28).toArray());
        tables.put("cmap", CharacterTables.characterMap(font));
        if (!font.ligatureIds.isEmpty()) {
            tables.put("GSUB", CharacterTables.ligatures(font));
        }
        return tables;
    }

    /** The dates stay zero, so that the same glyphs give the same bytes. */
    private FontOutput header() {
        int magic = 0x5F0F3CF5;
        int originAtZero = 3;
        int smallestSize = 8;
        int leftToRight = 2;
        int longOffsets = 1;
        return new FontOutput()
                .int32(VERSION_1)
                .int32(VERSION_1)
                .int32(0)
                .int32(magic)
                .int16(originAtZero, EM)
                .zeros(16)
                .int16(minX, minY, maxX, maxY, 0, smallestSize, leftToRight, longOffsets, 0);
    }

    private FontOutput horizontalHeader() {
        int uprightCaret = 1;
        return new FontOutput()
                .int32(VERSION_1)
                .int16(WebFont.ASCENT, -WebFont.DESCENT, 0, widest, minX, leastRightBearing, maxX, uprightCaret)
                .zeros(14)
                .int16(font.glyphs.size());
    }

    private FontOutput maxima() {
        int zones = 1;
        return new FontOutput()
                .int32(VERSION_1)
                .int16(font.glyphs.size(), mostPoints, mostContours, 0, 0, zones)
                .zeros(16);
    }

    /** Version 1. Windows clips glyphs to the last two heights. */
    private FontOutput windowsMetrics() {
        int normalWeight = 400;
        int normalWidth = 5;
        int regular = 0x40;
        int latin1 = 1;
        return new FontOutput()
                .int16(1, EM / 2, normalWeight, normalWidth)
                .zeros(50)
                .tag("    ")
                .int16(
                        regular,
                        Math.min(0xFFFF, font.characterIds.firstKey()),
                        Math.min(0xFFFF, font.characterIds.lastKey()))
                .int16(
                        WebFont.ASCENT,
                        -WebFont.DESCENT,
                        0,
                        Math.max(WebFont.ASCENT, maxY),
                        Math.max(WebFont.DESCENT, -minY))
                .int32(latin1)
                .int32(0);
    }

    /** The family, style, unique, full and PostScript names. A style sheet gives the font the name that counts. */
    private static FontOutput names() {
        byte[] word = "Regular".getBytes(UTF_16BE);
        int[] ids = {1, 2, 3, 4, 6};
        FontOutput out = new FontOutput().int16(0, ids.length, 6 + 12 * ids.length);
        for (int id : ids) {
            out.int16(WINDOWS, 1, ENGLISH, id, word.length, 0);
        }
        return out.bytes(word);
    }
}
