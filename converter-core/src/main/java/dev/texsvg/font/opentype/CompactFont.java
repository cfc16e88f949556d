package dev.texsvg.font.opentype;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.Encodings;
import dev.texsvg.font.glyph.GlyphNames;
import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.page.Glyph;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.fontbox.cff.CFFParser;
import org.apache.fontbox.cff.CFFType1Font;
import org.apache.fontbox.cff.Type1CharString;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A bare CFF font whose glyphs have names. */
public final class CompactFont implements OutlineFont {
    private final String fileName;
    private final CFFType1Font font;
    private final double unit;
    private final Map<String, Integer> ids = new LinkedHashMap<>();
    private final Map<String, Glyph> glyphs = new HashMap<>();

    private CompactFont(CFFType1Font font, String fileName) {
        this.fileName = fileName;
        this.font = font;
        this.unit = font.getFontMatrix().get(0).doubleValue();
        for (int id = 0; id < font.getCharStringBytes().size(); id++) {
            ids.putIfAbsent(font.getCharset().getNameForGID(id), id);
        }
    }

    /**
     * Reads the first font of a font set.
     *
     * @throws ConversionException if it is damaged, or keyed by CIDs
     */
    public static CompactFont read(byte[] file, String fileName) {
        return FontBoxCall.guarded(fileName, () -> {
            if (new CFFParser().parse(new RandomAccessReadBuffer(file)).get(0) instanceof CFFType1Font named) {
                return new CompactFont(named, fileName);
            }
            throw new IOException("its glyphs have no names");
        });
    }

    @Override
    public String name() {
        return font.getName();
    }

    @Override
    public List<String> encoding() {
        return IntStream.range(0, Encodings.SIZE)
                .mapToObj(font.getEncoding()::getName)
                .toList();
    }

    @Override
    public Set<String> glyphNames() {
        return Collections.unmodifiableSet(ids.keySet());
    }

    @Override
    public synchronized @Nullable Glyph glyph(String name) {
        Integer id = ids.get(name);
        return id == null
                ? null
                : glyphs.computeIfAbsent(
                        name,
                        unused -> FontBoxCall.guarded(fileName, () -> {
                            Type1CharString glyph = font.getType2CharString(id);
                            return new Glyph(
                                    FontBoxCall.outline(glyph.getPath(), unit),
                                    glyph.getWidth() * unit,
                                    GlyphNames.lazyText(name));
                        }));
    }
}
