package dev.texsvg.read.pdf.text;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.Encodings;
import dev.texsvg.font.glyph.GlyphNames;
import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.font.opentype.CompactFont;
import dev.texsvg.font.opentype.OpenTypeFile;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Outline;
import dev.texsvg.read.Job;
import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.read.pdf.file.Streams;
import dev.texsvg.system.report.Reporter;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A Type 1, TrueType or Type 3 font: each byte is a code. */
final class SimpleFont extends OneByteFont {
    private static final Set<String> BLANK = Set.of(Encodings.NOTDEF, "space", "compwordmark", "cwm");

    private final @Nullable FontProgram program;
    private final List<String> names;

    private final ToUnicode texts;

    SimpleFont(Dict dict, Streams streams, Job job, Reporter reporter) {
        super(dict);
        if (dict.name("Subtype").equals("Type3")) {
            program = null;
        } else {
            FontProgram embedded = FontProgram.embedded(dict, streams);
            program = embedded != null ? embedded : FontProgram.standIn(dict, job.fonts(), reporter);
        }
        this.names = SimpleEncoding.of(
                dict, program == null ? Encodings.STANDARD : program.outlines().encoding());

        this.texts = new ToUnicode(dict, streams, job.options().fonts());
    }

    @Override
    public String name() {
        return program == null ? FontProgram.nameOf(dict()) : program.name();
    }

    @Override
    CodeGlyph make(int code, Reporter reporter) {
        return program == null ? drawn(code, reporter) : outlined(code, program, reporter);
    }

    private CodeGlyph drawn(int code, Reporter reporter) {
        String name = names.get(code);
        double width = width(code, 0) * dict().matrix("FontMatrix").a();
        // The bitmap fonts of pdfTeX and dvips number their glyphs, and TeX's letters and digits lie where ASCII's do.
        boolean numbered = name.endsWith(Integer.toString(code)) && code < 0x80 && Character.isLetterOrDigit(code);
        String plain = Character.toString(code);
        Supplier<String> text = numbered ? () -> plain : GlyphNames.lazyText(name);
        Glyph glyph = texts.glyph(Outline.EMPTY, width, code, 1, text, reporter);
        return new CodeGlyph(glyph, width, 0, 0, code == ' ', dict().dictOrEmpty("CharProcs").stream(name));
    }

    private CodeGlyph outlined(int code, FontProgram from, Reporter reporter) {
        String name = SimpleEncoding.synonym(names.get(code));
        Glyph found = null;
        try {
            found = find(code, from);
            if (found == null && !BLANK.contains(name)) {
                from.reportMissing("the glyph \"" + name + "\"", reporter);
            }
            if (found == null && from.isEmbedded() && !name.equals("space")) {
                found = from.outlines().glyph(Encodings.NOTDEF);
            }
        } catch (ConversionException failure) {
            reporter.lost(FontProgram.reworded(failure));
        }
        Glyph own = found == null ? new Glyph(Outline.EMPTY, 0, "") : found;
        double width = width(code, 1000 * own.advance()) / 1000;
        boolean nameTells = dict().has("Encoding") || !(from.outlines() instanceof OpenTypeFile);
        Supplier<String> text = () -> {
            String named = nameTells ? GlyphNames.text(name) : "";
            return named.isEmpty() ? own.text() : named;
        };
        Glyph glyph = texts.glyph(from.fitted(own, width), width, code, 1, text, reporter);
        return new CodeGlyph(glyph, width, 0, 0, code == ' ', null);
    }

    private @Nullable Glyph find(int code, FontProgram from) {
        String name = names.get(code);
        OutlineFont font = from.outlines();
        if (from.isEmbedded() && font instanceof OpenTypeFile trueType) {
            return TrueTypeCodes.of(trueType, dict()).glyph(code, SimpleEncoding.synonym(name));
        }
        if (font instanceof CompactFont compact && compact.isKeyedByCids()) {
            return compact.glyphOfCid(code);
        }
        if (name.equals(Encodings.NOTDEF)) {
            return null;
        }
        Glyph glyph = font.glyph(name);
        glyph = glyph != null ? glyph : font.glyph(SimpleEncoding.synonym(name));
        glyph = glyph != null ? glyph : CharacterGlyphs.of(font, GlyphNames.codePoint(name));
        // Programs on Windows name a Latin encoding for fonts of symbols too.
        boolean symbols = !from.isEmbedded() && !font.encoding().get('A').equals("A");
        return glyph == null && symbols ? font.glyph(font.encoding().get(code)) : glyph;
    }

    /** In the units of the font; only the standard fonts may come without widths. */
    private double width(int code, double own) {
        return listsWidths()
                ? widthOf(code, dict().dictOrEmpty("FontDescriptor").number("MissingWidth", 0))
                : own;
    }
}
