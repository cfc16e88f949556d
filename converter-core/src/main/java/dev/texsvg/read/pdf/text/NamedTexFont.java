package dev.texsvg.read.pdf.text;

import dev.texsvg.font.TexFont;
import dev.texsvg.page.AwtShapes;
import dev.texsvg.page.Box;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Outline;
import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.system.report.Reporter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A font whose codes are those of a TeX font, and whose glyphs come from the font library. */
final class NamedTexFont extends OneByteFont {
    /** Fonts with different metrics may share their outlines. */
    record FontGlyph(String font, Glyph glyph) {
        // Written by hand for the same reason as in Matrix.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FontGlyph that && glyph.equals(that.glyph) && font.equals(that.font);
        }

        @Override
        public int hashCode() {
            return glyph.hashCode();
        }
    }

    private final String name;
    private final TexFont font;
    private final Map<FontGlyph, Box> characterBoxes;

    /** The map receives TeX's box, in ems, for each glyph that is shown. */
    NamedTexFont(Dict dict, String name, TexFont font, Map<FontGlyph, Box> characterBoxes) {
        super(dict);
        this.name = name;
        this.font = font;
        this.characterBoxes = characterBoxes;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    CodeGlyph make(int code, Reporter reporter) {
        // TeX has placed the next glyph by the file's rounded width, not by the exact one.
        return new CodeGlyph(glyphOf(code, reporter), widthOf(code, 0) / 1000, 0, 0, code == ' ', null);
    }

    private Glyph glyphOf(int code, Reporter reporter) {
        TexFont.Metrics metrics = font.metrics(code);
        TexFont.Appearance appearance = metrics == null ? null : font.appearance(code, reporter);
        if (appearance instanceof TexFont.Virtual) {
            reporter.lost("font \"" + name + "\" is virtual, but TeX took it from the font map;"
                    + " remove its map line, or choose --engine=latex");
        }
        if (metrics == null || !(appearance instanceof TexFont.Outlined outlined)) {
            return new Glyph(Outline.EMPTY, 0, "");
        }
        Glyph glyph = reshaped(outlined);
        characterBoxes.put(
                new FontGlyph(name, glyph),
                Box.between(0, -metrics.depth(), metrics.width() + metrics.italicCorrection(), metrics.height()));
        return glyph;
    }

    /** With the slant, extension and boldness of the map line. */
    private static Glyph reshaped(TexFont.Outlined outlined) {
        Glyph glyph = outlined.glyph();
        if (outlined.shape().equals(Matrix.IDENTITY) && outlined.boldness() == 0) {
            return glyph;
        }
        Outline outline = glyph.outline().transformed(outlined.shape());
        return new Glyph(
                outlined.boldness() > 0 ? AwtShapes.thickened(outline, outlined.boldness()) : outline,
                glyph.advance() * outlined.shape().a(),
                glyph::text);
    }
}
