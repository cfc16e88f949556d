package dev.texsvg.font.web;

import dev.texsvg.font.glyph.FontOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The tables that lead from text to glyphs: {@code cmap} and {@code GSUB}. */
final class CharacterTables {
    private static final int WINDOWS = 3;
    private static final int BASIC_PLANE = 1;
    private static final int ALL_PLANES = 10;
    private static final int LAST_BASIC = 0xFFFF;

    /** Consecutive characters with consecutive glyphs. */
    private record Range(int first, int last, int firstId) {}

    private CharacterTables() {}

    static byte[] characterMap(WebFont font) {
        List<Range> basic = ranges(font.characterIds.headMap(LAST_BASIC));
        basic.add(new Range(LAST_BASIC, LAST_BASIC, 0));
        byte[] segments = format4(basic);
        if (font.characterIds.lastKey() < LAST_BASIC) {
            return new FontOutput()
                    .int16(0, 1, WINDOWS, BASIC_PLANE)
                    .int32(12)
                    .bytes(segments)
                    .toArray();
        }
        List<Range> all = ranges(font.characterIds);
        FontOutput out = new FontOutput().int16(0, 2, WINDOWS, BASIC_PLANE).int32(20);
        out.int16(WINDOWS, ALL_PLANES).int32(20 + segments.length).bytes(segments);
        out.int16(12, 0).int32(16 + 12 * all.size()).int32(0).int32(all.size());
        for (Range range : all) {
            out.int32(range.first).int32(range.last).int32(range.firstId);
        }
        return out.toArray();
    }

    /** One lookup for every script, as a standard and as a required ligature, which letter spacing leaves on. */
    static byte[] ligatures(WebFont font) {
        byte[] scripts = new FontOutput()
                .int16(2)
                .tag("DFLT")
                .int16(14)
                .tag("latn")
                .int16(14)
                .int16(4, 0)
                .int16(0, 0xFFFF, 2, 0, 1)
                .toArray();
        byte[] features = new FontOutput()
                .int16(2)
                .tag("liga")
                .int16(14)
                .tag("rlig")
                .int16(14)
                .int16(0, 1, 0)
                .toArray();
        int header = 10;
        int ligatureLookup = 4;
        return new FontOutput()
                .int16(1, 0, header, header + scripts.length, header + scripts.length + features.length)
                .bytes(scripts)
                .bytes(features)
                .int16(1, 4)
                .int16(ligatureLookup, 0, 1, 8)
                .bytes(substitutions(font))
                .toArray();
    }

    private static byte[] substitutions(WebFont font) {
        SortedMap<Integer, List<byte[]>> byFirstGlyph = new TreeMap<>();
        for (Map.Entry<String, Integer> ligature : font.ligatureIds.entrySet()) {
            int[] parts = ligature.getKey()
                    .codePoints()
                    .map(part -> font.characterIds.getOrDefault(part, 0))
                    .toArray();
            FontOutput rule = new FontOutput().int16(ligature.getValue(), parts.length);
            rule.int16(Arrays.copyOfRange(parts, 1, parts.length));
            // The first rule that matches wins, so "ffi" must come before "ff".
            byFirstGlyph.computeIfAbsent(parts[0], unused -> new ArrayList<>()).add(0, rule.toArray());
        }
        FontOutput coverage = new FontOutput().int16(1, byFirstGlyph.size());
        List<byte[]> sets = new ArrayList<>();
        for (Map.Entry<Integer, List<byte[]>> set : byFirstGlyph.entrySet()) {
            coverage.int16(set.getKey());
            sets.add(listed(set.getValue(), 0));
        }
        byte[] list = listed(sets, 4);
        return new FontOutput()
                .int16(1, 4 + list.length)
                .bytes(list)
                .bytes(coverage.toArray())
                .toArray();
    }

    /** The count, the offsets and the items, for a table in which they follow so many bytes. */
    private static byte[] listed(List<byte[]> items, int before) {
        FontOutput out = new FontOutput().int16(items.size());
        int offset = before + 2 + 2 * items.size();
        for (byte[] item : items) {
            out.int16(offset);
            offset += item.length;
        }
        items.forEach(out::bytes);
        return out.toArray();
    }

    private static byte[] format4(List<Range> ranges) {
        int count = ranges.size();
        FontOutput out = new FontOutput().int16(4, 16 + 8 * count, 0, 2 * count);
        out.int16(FontContainers.searchHints(count, 2));
        ranges.forEach(range -> out.int16(range.last));
        out.int16(0);
        ranges.forEach(range -> out.int16(range.first));
        ranges.forEach(range -> out.int16(range.firstId - range.first));
        return out.zeros(2 * count).toArray();
    }

    private static List<Range> ranges(SortedMap<Integer, Integer> ids) {
        List<Range> ranges = new ArrayList<>();
        for (Map.Entry<Integer, Integer> character : ids.entrySet()) {
            int code = character.getKey();
            Range last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
            if (last != null && last.last == code - 1) {
                ranges.set(ranges.size() - 1, new Range(last.first, code, last.firstId));
            } else {
                ranges.add(new Range(code, code, character.getValue()));
            }
        }
        return ranges;
    }
}
