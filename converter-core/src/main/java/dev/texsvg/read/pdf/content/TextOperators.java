package dev.texsvg.read.pdf.content;

import dev.texsvg.page.Box;
import dev.texsvg.page.Color;
import dev.texsvg.page.Fill;
import dev.texsvg.page.FillRule;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.GlyphRun;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Outline;
import dev.texsvg.page.Stroke;
import dev.texsvg.read.pdf.file.CosValues;
import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.read.pdf.file.PdfErrors;
import dev.texsvg.read.pdf.text.CodeGlyph;
import dev.texsvg.read.pdf.text.PdfFont;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;

/** The operators for text in one content stream. */
final class TextOperators {
    private final PageContext context;
    private final PdfCanvas canvas;
    private final Dict resources;

    /** The glyphs that will clip at the end of the text object. */
    private Outline.@Nullable Builder clipping;

    TextOperators(PageContext context, PdfCanvas canvas, Dict resources) {
        this.context = context;
        this.canvas = canvas;
        this.resources = resources;
    }

    /** False for an operator of another kind. Text that is not shown still moves the position. */
    boolean execute(Instructions in, PdfGraphicsState state, boolean shown) {
        TextState text = state.text;
        switch (in.operator()) {
            case "TJ", "Tj" -> show(in.operand(0), state, shown);
            case "Td" -> text.moveLine(in.number(1), in.number(0));
            case "Tf" -> select(in.name(1), in.number(0), text);
            case "BT" -> text.startLine(Matrix.IDENTITY);
            case "ET" -> end(state);
            case "Tm" -> text.startLine(in.matrix());
            case "TD" -> {
                text.moveLine(in.number(1), in.number(0));
                text.leading = -in.number(0);
            }
            case "T*" -> text.moveLine(0, -text.leading);
            case "'" -> showOnNextLine(in.operand(0), state, shown);
            case "\"" -> {
                text.wordSpacing = in.number(2);
                text.characterSpacing = in.number(1);
                showOnNextLine(in.operand(0), state, shown);
            }
            case "Tc" -> text.characterSpacing = in.number(0);
            case "Tw" -> text.wordSpacing = in.number(0);
            case "Tz" -> text.stretch = in.number(0) / 100;
            case "TL" -> text.leading = in.number(0);
            case "Ts" -> text.rise = in.number(0);
            case "Tr" -> text.mode = (int) in.number(0) & 7;
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A font that is missing matters only once it is used. */
    private void select(COSName name, double size, TextState text) {
        text.font = Dict.of(resources.resource("Font", name));
        text.size = size;
        text.fontName = name.getName();
    }

    private void end(PdfGraphicsState state) {
        if (clipping != null) {
            state.clip = canvas.narrowed(state.clip, clipping.build(), FillRule.NON_ZERO);
            clipping = null;
        }
    }

    private void showOnNextLine(COSBase string, PdfGraphicsState state, boolean shown) {
        state.text.moveLine(0, -state.text.leading);
        show(string, state, shown);
    }

    private void show(COSBase stringsAndKerns, PdfGraphicsState state, boolean shown) {
        TextState text = state.text;
        List<COSBase> parts = CosValues.list(stringsAndKerns);
        Dict dict = text.font;
        if (dict == null) {
            if (parts.stream().anyMatch(part -> part instanceof COSString string && string.getBytes().length > 0)) {
                throw PdfErrors.of(
                        text.fontName.isEmpty()
                                ? "text is shown before a font is chosen"
                                : "the font \"" + PdfErrors.excerpt(text.fontName, 40) + "\" is missing");
            }
            return;
        }
        PdfFont font = context.fileResources.font(dict, context.reporter);
        Line line = new Line(font, state, shown);
        for (COSBase part : parts) {
            if (part instanceof COSString string) {
                for (CodeGlyph codeGlyph : font.codeGlyphs(string.getBytes(), context.reporter)) {
                    line.add(codeGlyph);
                }
            } else {
                line.advance(-CosValues.number(part, 0) / 1000 * text.size);
            }
        }
        line.flush();
        text.matrix = Matrix.translation(line.x, line.y).then(text.matrix);
    }

    /** The glyphs of one operator, on their way along the line. */
    private final class Line {
        private final PdfFont font;
        private final PdfGraphicsState state;
        private final TextState text;
        private final Matrix toCanvas;
        private final Matrix em;
        private final boolean shown;
        private List<GlyphRun.Placed> glyphs = new ArrayList<>();
        private double x;
        private double y;

        Line(PdfFont font, PdfGraphicsState state, boolean shown) {
            this.font = font;
            this.state = state;
            this.text = state.text;
            this.toCanvas = text.matrix.then(state.ctm);
            this.em = Matrix.scaling(text.size * text.stretch, text.size).then(toCanvas.linear());
            this.shown = shown && em.isInvertible();
        }

        void add(CodeGlyph codeGlyph) {
            if (shown) {
                double originX = toCanvas.x(x, y + text.rise) - em.x(codeGlyph.originX(), codeGlyph.originY());
                double originY = toCanvas.y(x, y + text.rise) - em.y(codeGlyph.originX(), codeGlyph.originY());
                Glyph glyph = codeGlyph.procedure() == null
                        ? codeGlyph.glyph()
                        : context.type3Glyphs.outlined(codeGlyph, font.dict(), resources);
                if (glyph != null) {
                    glyphs.add(new GlyphRun.Placed(glyph, originX, originY));
                } else if (text.fills() || text.strokes()) {
                    flush();
                    Matrix ems = em.then(Matrix.translation(originX, originY));
                    context.type3Glyphs.paint(codeGlyph, font.dict(), resources, ems, canvas, state);
                }
            }
            advance(codeGlyph.advance() * text.size
                    + text.characterSpacing
                    + (codeGlyph.isSpace() ? text.wordSpacing : 0));
        }

        void advance(double distance) {
            if (font.isVertical()) {
                y += distance;
            } else {
                x += distance * text.stretch;
            }
        }

        void flush() {
            if (glyphs.isEmpty()) {
                return;
            }
            // The modes do not apply to a Type 3 font, whose glyphs say themselves how they are painted.
            boolean drawsItself = font.dict().has("CharProcs");
            boolean fills = text.fills() || (drawsItself && text.strokes());
            boolean strokes = text.strokes() && !drawsItself;
            GlyphRun run = run(fills, strokes);
            if (text.clips() && !drawsItself) {
                clipping = clipping == null ? new Outline.Builder() : clipping;
                run.outline().replay(clipping);
            }
            if ((fills && state.fill.pattern() != null) || (strokes && state.stroke.pattern() != null)) {
                new PdfPainter(context, canvas).paint(run.outline(), fills ? FillRule.NON_ZERO : null, strokes, state);
            } else if (run.fill() != null || run.stroke() != null) {
                canvas.add(run, bounds().grown(strokes ? PdfPainter.reach(state.pen()) : 0), state);
            }
            glyphs = new ArrayList<>();
        }

        private GlyphRun run(boolean fills, boolean strokes) {
            Color inside = fills ? state.fill.color() : null;
            Color edge = strokes ? state.stroke.color() : null;
            Fill fill = inside == null ? null : new Fill(inside, state.fillAlpha, FillRule.NON_ZERO);
            if (text.mode == 3 && context.options().fonts().format().isPresent()) {
                // Invisible text lies over a scan, so that the scan can be searched.
                fill = new Fill(Color.BLACK, 0, FillRule.NON_ZERO);
            }
            Stroke stroke = edge == null ? null : new Stroke(edge, state.strokeAlpha, state.pen());
            return new GlyphRun(font.name(), em, glyphs, fill, stroke);
        }

        private Box bounds() {
            Box largest = new Box(0, 0, 0, 0);
            double minX = Double.POSITIVE_INFINITY;
            double minY = Double.POSITIVE_INFINITY;
            double maxX = Double.NEGATIVE_INFINITY;
            double maxY = Double.NEGATIVE_INFINITY;
            for (GlyphRun.Placed placed : glyphs) {
                largest = largest.union(placed.glyph().bounds());
                // Java's quick compiler makes a call of each Math.min.
                minX = placed.x() < minX ? placed.x() : minX;
                minY = placed.y() < minY ? placed.y() : minY;
                maxX = placed.x() > maxX ? placed.x() : maxX;
                maxY = placed.y() > maxY ? placed.y() : maxY;
            }
            Box reach = largest.transformed(em);
            return new Box(minX + reach.minX(), minY + reach.minY(), maxX + reach.maxX(), maxY + reach.maxY());
        }
    }
}
