package dev.texsvg.svg.text;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts the glyphs of a page into as few fonts as their texts allow. */
final class PageFonts {
    private static final int FIRST_PRIVATE = 0xE000;
    private static final int PRIVATE_CODES = 0x1000;

    /** Where a glyph went. */
    static final class Slot {
        final Letter letter;
        final String text;
        Subset subset;

        private Slot(Letter letter, String text, Subset subset) {
            this.letter = letter;
            this.text = text;
            this.subset = subset;
        }
    }

    private final IdentityHashMap<Letter, Slot> slots = new IdentityHashMap<>();
    /** A font needs several subsets where glyphs share a text, as the sizes of a bracket do. */
    private final Map<String, List<Subset>> byFontName = new LinkedHashMap<>();

    private int privateCodes;

    Slot slot(Letter letter, String fontName) {
        Slot slot = slots.get(letter);
        if (slot == null) {
            String text = letter.text().isEmpty()
                    ? Character.toString(FIRST_PRIVATE + privateCodes++ % PRIVATE_CODES)
                    : letter.text();
            slot = new Slot(letter, text, subsetFor(text, fontName));
            slot.subset.add(text, letter.glyph());
            slots.put(letter, slot);
        }
        return slot;
    }

    /** Joins subsets that have no text in common, since every font costs some hundred bytes. */
    List<Subset> packed() {
        List<Subset> packed = new ArrayList<>();
        IdentityHashMap<Subset, Subset> hosts = new IdentityHashMap<>();
        for (List<Subset> subsets : byFontName.values()) {
            for (Subset subset : subsets) {
                int index = 0;
                while (index < packed.size() && !packed.get(index).accepts(subset)) {
                    index++;
                }
                if (index == packed.size()) {
                    packed.add(subset);
                } else {
                    packed.get(index).addAll(subset);
                    hosts.put(subset, packed.get(index));
                }
            }
        }
        for (Slot slot : slots.values()) {
            slot.subset = hosts.getOrDefault(slot.subset, slot.subset);
        }
        return packed;
    }

    private Subset subsetFor(String text, String fontName) {
        List<Subset> subsets = byFontName.computeIfAbsent(fontName, unused -> new ArrayList<>());
        for (Subset subset : subsets) {
            if (subset.accepts(text)) {
                return subset;
            }
        }
        subsets.add(new Subset());
        return subsets.get(subsets.size() - 1);
    }
}
