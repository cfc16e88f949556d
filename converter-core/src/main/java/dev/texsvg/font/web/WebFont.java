package dev.texsvg.font.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A font to write: glyphs by the text that shows them. A text of several characters is a ligature. */
public final class WebFont {
    /** Keeps the character map and the ligatures within their 16-bit offsets. */
    public static final int MOST_CHARACTERS = 2000;
    /** These only size the highlight of selected text. */
    public static final int ASCENT = 800;

    public static final int DESCENT = 200;

    /** By their numbers; the first is the one for missing characters. */
    final List<WebGlyph> glyphs = new ArrayList<>(List.of(WebGlyph.MISSING));

    final SortedMap<Integer, Integer> characterIds = new TreeMap<>();
    final SortedMap<String, Integer> ligatureIds = new TreeMap<>();

    public WebFont(Map<String, WebGlyph> byText) {
        SortedMap<Integer, WebGlyph> characters = new TreeMap<>();
        SortedMap<String, WebGlyph> ligatures = new TreeMap<>();
        for (Map.Entry<String, WebGlyph> glyph : byText.entrySet()) {
            String text = glyph.getKey();
            if (!isLigature(text)) {
                characters.put(text.codePointAt(0), glyph.getValue());
                continue;
            }
            ligatures.put(text, glyph.getValue());
            for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
                characters.putIfAbsent(text.codePointAt(i), WebGlyph.BLANK);
            }
        }
        number(characters, characterIds);
        number(ligatures, ligatureIds);
    }

    public static boolean isLigature(String text) {
        return text.length() > Character.charCount(text.codePointAt(0));
    }

    public byte[] trueType() {
        return FontContainers.trueType(tables());
    }

    public byte[] woff() {
        return FontContainers.woff(tables());
    }

    public byte[] woff2() {
        return Woff2.of(this);
    }

    private SortedMap<String, byte[]> tables() {
        SortedMap<String, byte[]> tables = FontTables.of(this);
        GlyphTables.add(glyphs, tables);
        return tables;
    }

    private <K> void number(SortedMap<K, WebGlyph> sorted, Map<K, Integer> ids) {
        for (Map.Entry<K, WebGlyph> glyph : sorted.entrySet()) {
            ids.put(glyph.getKey(), glyphs.size());
            glyphs.add(glyph.getValue());
        }
    }
}
