package dev.texsvg.read.pdf.text;

import dev.texsvg.ConversionException;
import dev.texsvg.font.FontLibrary;
import dev.texsvg.font.glyph.GlyphNames;
import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.font.opentype.CharacterMap;
import dev.texsvg.font.opentype.CompactFont;
import dev.texsvg.font.opentype.OpenTypeFile;
import dev.texsvg.graphics.function.BitReader;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Outline;
import dev.texsvg.read.Job;
import dev.texsvg.read.pdf.file.CosValues;
import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.read.pdf.file.PdfErrors;
import dev.texsvg.read.pdf.file.Streams;
import dev.texsvg.system.report.Reporter;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A Type 0 font: a CMap turns codes of one to four bytes into the CIDs of a large font. */
final class CompositeFont implements PdfFont {
    private final Dict dict;
    private final Dict descendant;
    private final FontProgram program;
    private final String collection;
    private final boolean vertical;
    private final CidMetrics widths;
    private final CidMetrics heights;
    private final ToUnicode texts;
    private final Map<Long, CodeGlyph> codeGlyphs = new HashMap<>();

    /** Null for the identity, whose codes have two bytes. */
    private final @Nullable CMap codes;

    /** Two bytes for each CID; empty for the identity. */
    private final byte[] glyphIds;

    /** From the CIDs of a public collection to characters, where glyphs or text need that. */
    private final @Nullable CharacterMap characters;

    CompositeFont(Dict dict, Streams streams, Job job, Reporter reporter) {
        Dict first = Dict.of(CosValues.at(dict.list("DescendantFonts"), 0));
        if (first == null) {
            throw PdfErrors.of("the font \"" + FontProgram.nameOf(dict) + "\" has no DescendantFonts");
        }
        this.dict = dict;
        this.descendant = first;
        Dict system = first.dictOrEmpty("CIDSystemInfo");
        this.collection = system.text("Registry") + "-" + system.text("Ordering");
        FontProgram embedded = FontProgram.embedded(first, streams);
        this.program = embedded != null ? embedded : standIn(first, collection, job.fonts(), reporter);
        this.codes = readCodes(dict, streams);
        this.vertical = codes == null
                ? dict.name("Encoding").endsWith("V")
                : dict.dictOrEmpty("Encoding").integer("WMode", codes.getWMode()) == 1;
        this.widths = new CidMetrics(first.list("W"), 1);
        this.heights = new CidMetrics(first.list("W2"), 3);
        this.texts = new ToUnicode(dict, streams, job.options().fonts());
        Dict ids = first.stream("CIDToGIDMap");
        this.glyphIds = ids == null ? new byte[0] : streams.bytes(ids, "a font's CIDToGIDMap");
        this.characters = embedded == null || job.options().fonts().format().isPresent()
                ? CharacterMap.predefined(collection + "-UCS2").orElse(null)
                : null;
    }

    @Override
    public Dict dict() {
        return dict;
    }

    @Override
    public String name() {
        return program.name();
    }

    @Override
    public boolean isVertical() {
        return vertical;
    }

    @Override
    public CodeGlyph[] codeGlyphs(byte[] string, Reporter reporter) {
        List<CodeGlyph> shown = new ArrayList<>();
        ByteArrayInputStream in = new ByteArrayInputStream(string);
        for (int left = string.length; left > 0; left = in.available()) {
            CMap map = codes;
            int code = map == null
                    ? in.read() << 8 | Math.max(0, in.read())
                    : PdfErrors.reading("a string", () -> map.readCode(in));
            int length = left - in.available();
            if (length == 0) {
                throw PdfErrors.of("the CMap of the font \"" + name() + "\" has no codes");
            }
            long key = (long) length << Integer.SIZE | Integer.toUnsignedLong(code);
            CodeGlyph codeGlyph = codeGlyphs.get(key);
            if (codeGlyph == null) {
                codeGlyph = codeGlyph(code, length, map == null ? code : map.toCID(code, length), reporter);
                codeGlyphs.put(key, codeGlyph);
            }
            shown.add(codeGlyph);
        }
        return shown.toArray(new CodeGlyph[0]);
    }

    private CodeGlyph codeGlyph(int code, int length, int cid, Reporter reporter) {
        double width = widths.of(cid, descendant.number("DW", 1000))[0];
        int character = characters == null ? -1 : characters.character(cid);
        Glyph found = null;
        try {
            found = program.isEmbedded() ? embedded(cid) : borrowed(cid, character, texts.of(code, length, reporter));
            if (found == null && cid != 0) {
                program.reportMissing("the glyph number " + cid, reporter);
            }
        } catch (ConversionException failure) {
            reporter.lost(FontProgram.reworded(failure));
        }
        Glyph own = found == null ? new Glyph(Outline.EMPTY, 0, "") : found;
        Supplier<String> text =
                character < ' ' ? own::text : () -> GlyphNames.searchable(Character.toString(character));
        Glyph glyph = texts.glyph(program.fitted(own, width / 1000), width / 1000, code, length, text, reporter);
        boolean isSpace = code == ' ' && length == 1;
        if (!vertical) {
            return new CodeGlyph(glyph, width / 1000, 0, 0, isSpace, null);
        }
        double[] usual = Arrays.copyOf(descendant.numbers("DW2", 880, -1000), 2);
        double[] metrics = heights.of(cid, usual[1], width / 2, usual[0]);
        return new CodeGlyph(glyph, metrics[0] / 1000, metrics[1] / 1000, metrics[2] / 1000, isSpace, null);
    }

    private @Nullable Glyph embedded(int cid) {
        int mapped = glyphIds.length == 0 ? cid : (int) BitReader.valueAt(glyphIds, 16L * cid, 16);
        if (program.outlines() instanceof OpenTypeFile font) {
            return font.glyphOfCid(mapped);
        }
        if (program.outlines() instanceof CompactFont font) {
            return font.glyphOfCid(mapped);
        }
        throw PdfErrors.of("the font \"" + name() + "\" has a Type 1 program where one with CIDs is needed");
    }

    private @Nullable Glyph borrowed(int cid, int character, String text) {
        OutlineFont font = program.outlines();
        if (font instanceof OpenTypeFile keyed && keyed.collection().equals(collection)) {
            int id = keyed.idOfCid(cid);
            return id > 0 ? keyed.glyph(id) : null;
        }
        return CharacterGlyphs.of(font, character >= 0 || text.isEmpty() ? character : text.codePointAt(0));
    }

    private static FontProgram standIn(Dict font, String collection, FontLibrary library, Reporter reporter) {
        String name = FontProgram.nameOf(font);
        if (collection.equals("Adobe-Japan1") && library.postScriptFont(name).isEmpty()) {
            boolean gothic = name.contains("Go") || name.contains("Sans");
            Optional<OutlineFont> alike = library.japaneseFont(gothic);
            if (alike.isPresent()) {
                reporter.warn("the font \"" + name + "\" is not embedded, so "
                        + alike.get().name() + " stands in for it; export the file with its fonts embedded");
                return new FontProgram(name, alike.get(), false);
            }
        }
        return FontProgram.standIn(font, library, reporter);
    }

    private static @Nullable CMap readCodes(Dict font, Streams streams) {
        Dict own = font.stream("Encoding");
        String name = font.name("Encoding");
        if (own == null && (name.startsWith("Identity") || name.isEmpty())) {
            return null;
        }
        if (own == null && !CharacterMap.isPredefined(name)) {
            throw new ConversionException("the font \"" + FontProgram.nameOf(font) + "\" needs the CMap \"" + name
                    + "\", which is not one of PDF's; export the file with it embedded");
        }
        return PdfErrors.reading(
                "a font's CMap",
                () -> own == null
                        ? new CMapParser().parsePredefined(name)
                        : new CMapParser().parse(new RandomAccessReadBuffer(streams.bytes(own, "a font's CMap"))));
    }
}
