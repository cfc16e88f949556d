package dev.texsvg.font.type1;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.FontBytes;
import dev.texsvg.font.glyph.GlyphNames;
import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.page.AwtShapes;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Outline;
import dev.texsvg.page.Pen;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Type 1 font file. A glyph is drawn when it is first asked for. */
public final class Type1Font implements OutlineFont {
    private final String fileName;
    private final Type1Program program;
    private final Map<String, Glyph> glyphs = new HashMap<>();

    /**
     * Reads a font in binary or in ASCII form.
     *
     * @throws ConversionException if it is damaged
     */
    public Type1Font(byte[] file, String fileName) {
        this.fileName = fileName;
        this.program = new Type1Program(file, fileName);
    }

    @Override
    public String name() {
        return program.name();
    }

    @Override
    public List<String> encoding() {
        return program.encoding();
    }

    @Override
    public Set<String> glyphNames() {
        return program.glyphNames();
    }

    @Override
    public synchronized @Nullable Glyph glyph(String name) {
        Glyph glyph = glyphs.get(name);
        byte[] charString = program.charString(name);
        if (glyph == null && charString != null) {
            glyph = draw(name, charString);
            glyphs.put(name, glyph);
        }
        return glyph;
    }

    private Glyph draw(String name, byte[] charString) {
        CharStringInterpreter.Result result;
        try {
            result = CharStringInterpreter.run(charString, program);
        } catch (ConversionException failure) {
            throw FontBytes.damaged(fileName, "in the glyph \"" + name + "\" " + failure.getMessage());
        }
        Outline outline = result.outline();
        if (program.strokeWidth() > 0) {
            outline = AwtShapes.stroked(
                    outline,
                    new Pen(program.strokeWidth(), Pen.Cap.BUTT, Pen.Join.MITER, 10, List.of(), 0, Matrix.IDENTITY));
        }
        Matrix matrix = program.matrix();
        return new Glyph(outline.transformed(matrix), result.advanceX() * matrix.a(), GlyphNames.lazyText(name));
    }
}
