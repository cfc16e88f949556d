package dev.texsvg.read.pdf.text;

import dev.texsvg.font.glyph.Encodings;
import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.system.report.Reporter;
import org.jspecify.annotations.Nullable;

/** A font in which each byte of a string is a code. It makes the glyph of each code once. */
abstract sealed class OneByteFont implements PdfFont permits SimpleFont, NamedTexFont {
    private final Dict dict;
    private final double[] widths;
    private final @Nullable CodeGlyph[] known = new CodeGlyph[Encodings.SIZE];

    OneByteFont(Dict dict) {
        this.dict = dict;
        this.widths = dict.numbers("Widths");
    }

    abstract CodeGlyph make(int code, Reporter reporter);

    @Override
    public final Dict dict() {
        return dict;
    }

    @Override
    public final boolean isVertical() {
        return false;
    }

    @Override
    public final CodeGlyph[] codeGlyphs(byte[] string, Reporter reporter) {
        CodeGlyph[] shown = new CodeGlyph[string.length];
        for (int i = 0; i < string.length; i++) {
            int code = string[i] & 0xFF;
            CodeGlyph codeGlyph = known[code];
            if (codeGlyph == null) {
                codeGlyph = make(code, reporter);
                known[code] = codeGlyph;
            }
            shown[i] = codeGlyph;
        }
        return shown;
    }

    final boolean listsWidths() {
        return widths.length > 0;
    }

    /** The width that the dictionary lists, in the units of the font. */
    final double widthOf(int code, double otherwise) {
        int index = code - dict.integer("FirstChar", 0);
        return index >= 0 && index < widths.length ? widths[index] : otherwise;
    }
}
