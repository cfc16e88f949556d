package dev.texsvg.font.opentype;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.Encodings;
import dev.texsvg.font.glyph.GlyphNames;
import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.page.AwtShapes;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Matrix;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFParser;
import org.apache.fontbox.cff.CFFType1Font;
import org.apache.fontbox.cff.Type1CharString;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A bare CFF font, whose glyphs have names or CIDs. */
public final class CompactFont implements OutlineFont {
    private final String fileName;
    private final CFFFont font;
    private final Matrix toEms;
    private final int glyphCount;
    private final Map<String, Integer> ids = new LinkedHashMap<>();
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private CompactFont(CFFFont font, String fileName) throws IOException {
        this.fileName = fileName;
        this.font = font;
        double[] m =
                font.getFontMatrix().stream().mapToDouble(Number::doubleValue).toArray();
        this.toEms = new Matrix(m[0], m[1], m[2], m[3], m[4], m[5]);
        this.glyphCount = font.getNumCharStrings();
        for (int id = 0; !isKeyedByCids() && id < glyphCount; id++) {
            ids.putIfAbsent(font.getCharset().getNameForGID(id), id);
        }
    }

    /**
     * Reads the first font of a font set.
     *
     * @throws ConversionException if it is damaged
     */
    public static CompactFont read(byte[] file, String fileName) {
        return FontBoxCall.guarded(
                fileName,
                () -> new CompactFont(
                        new CFFParser()
                                .parse(new RandomAccessReadBuffer(CompactHeader.withPrivateDictionary(file, fileName)))
                                .get(0),
                        fileName));
    }

    @Override
    public String name() {
        return font.getName();
    }

    @Override
    public List<String> encoding() {
        return font instanceof CFFType1Font named
                ? IntStream.range(0, Encodings.SIZE)
                        .mapToObj(named.getEncoding()::getName)
                        .toList()
                : List.of(Encodings.blank());
    }

    @Override
    public Set<String> glyphNames() {
        return Collections.unmodifiableSet(ids.keySet());
    }

    @Override
    public @Nullable Glyph glyph(String name) {
        Integer id = ids.get(name);
        return id == null ? null : glyph(id, name);
    }

    public boolean isKeyedByCids() {
        return font instanceof CFFCIDFont;
    }

    /** Null where the font has none. In a font that is not keyed by CIDs, they are the glyphs' numbers. */
    public @Nullable Glyph glyphOfCid(int cid) {
        if (isKeyedByCids()) {
            return cid == 0 || font.getCharset().getGIDForCID(cid) > 0 ? glyph(cid, "") : null;
        }
        return cid >= 0 && cid < glyphCount
                ? glyph(cid, Objects.requireNonNullElse(font.getCharset().getNameForGID(cid), ""))
                : null;
    }

    private synchronized Glyph glyph(int cidOrId, String name) {
        return glyphs.computeIfAbsent(
                cidOrId,
                unused -> FontBoxCall.guarded(fileName, () -> {
                    Type1CharString glyph = font.getType2CharString(cidOrId);
                    return new Glyph(
                            AwtShapes.fromAwt(glyph.getPath()).transformed(toEms),
                            glyph.getWidth() * toEms.a(),
                            GlyphNames.lazyText(name));
                }));
    }
}
