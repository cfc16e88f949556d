package dev.texsvg.svg.text;

import dev.texsvg.font.web.WebGlyph;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.syntax.Decimals;
import dev.texsvg.svg.Precision;
import dev.texsvg.svg.XmlOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code text} element. It tracks where a browser will put each glyph, and writes a position only where TeX's
 * differs.
 */
final class TextElement {
    /** In ems. The narrowest spaces between words lie above this, and kerns below. */
    private static final double WORD_GAP = 0.15;

    private static final double LINE_GAP = 0.9;
    /** In ems. After this a word gets an absolute position, so that a viewer's rounding cannot add up. */
    private static final double LONGEST_SPAN = 12;
    /**
     * In ems. A smaller offset comes from rounding to the font's grid, and is written only once such offsets have added
     * up.
     */
    private static final double NEGLIGIBLE = 0.004;

    private static final class Span {
        private final TextStyle style;
        private final double x;
        private final double y;
        private final StringBuilder text = new StringBuilder();
        /** The value of {@code dx}, and the number of characters that it covers. */
        private final StringBuilder shifts = new StringBuilder();

        private int shifted;
        private int characters;

        private Span(TextStyle style, double x, double y) {
            this.style = style;
            this.x = x;
            this.y = y;
        }

        private void append(String more) {
            text.append(more);
            characters += more.length();
        }
    }

    private final Matrix transform;
    private final Precision precision;
    private final int digits;
    private final List<Span> spans = new ArrayList<>();
    private double penX;
    private double lastSize;
    private int lastCharacter;
    private @Nullable FontSubset lastSubset;

    /** Positions are given in the space that the transform leads from. */
    TextElement(Matrix transform, Precision precision) {
        this.transform = transform;
        this.precision = precision;
        this.digits = precision.under(transform).digits();
    }

    void add(PageFonts.Slot slot, TextStyle style, double size, double x, double y) {
        Span span = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        boolean newWord = span != null && startsWord(slot.text, Math.max(size, lastSize), x - penX, y - span.y);
        if (span != null && newWord) {
            span.append(FontSubset.SPACE);
            penX += FontSubset.SPACE_WIDTH * lastSize;
        } else if (span != null && slot.subset == lastSubset && slot.subset.wouldJoin(span.text, slot.text)) {
            span.append(FontSubset.NON_JOINER);
        }
        boolean far = span != null && Math.abs(x - span.x) > (newWord ? 1 : 2) * LONGEST_SPAN * size;
        // Browsers disagree on how a list of shifts counts characters beyond the basic plane.
        boolean uncountable = Character.isSupplementaryCodePoint(lastCharacter);
        if (span == null || far || uncountable || span.style != style || !isLevel(span.y, y)) {
            span = new Span(style, x, y);
            spans.add(span);
            penX = x;
        } else if (Math.abs(x - penX) > NEGLIGIBLE * size) {
            shift(span, x - penX, Math.min(digits, Decimals.digitsFor(size / 2, 3)));
        }
        span.append(slot.text);
        penX += slot.textGlyph.glyph().advance() * size / WebGlyph.UNITS_PER_EM;
        lastSize = size;
        lastSubset = slot.subset;
        lastCharacter = slot.text.codePointBefore(slot.text.length());
    }

    void write(boolean byClass, XmlOutput out) throws IOException {
        TextStyle common = commonest();
        Span first = spans.get(0);
        out.ascii("<text");
        font(common, byClass, out);
        out.ascii(byClass ? "" : " text-rendering='" + TextStyle.RENDERING + "'");
        if (!transform.isIdentity()) {
            out.ascii(" transform='").ascii(precision.transform(transform)).ascii("'");
        }
        boolean bare = first.style == common;
        if (bare) {
            content(first, null, out);
        } else {
            out.ascii(">");
        }
        for (int i = bare ? 1 : 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            out.ascii("<tspan");
            if (span.style != common) {
                font(span.style, byClass, out);
            }
            content(span, i == 0 ? null : spans.get(i - 1), out);
            out.ascii("</tspan>");
        }
        out.ascii("</text>\n");
    }

    private boolean startsWord(String text, double size, double gap, double drop) {
        // A large bracket hangs from far above the baseline, but only a new line goes back.
        boolean newLine = Math.abs(drop) > LINE_GAP * size && gap < -WORD_GAP * size;
        if (newLine ? lastCharacter == '-' : gap <= WORD_GAP * size) {
            return false;
        }
        return !TextGlyph.isUnspaced(lastCharacter) && !TextGlyph.isUnspaced(text.codePointAt(0));
    }

    private void shift(Span span, double distance, int decimals) {
        for (; span.shifted < span.characters; span.shifted++) {
            span.shifts.append("0 ");
        }
        long scaled = Decimals.scaled(distance, decimals);
        span.shifts.append(Decimals.ofScaled(scaled, decimals)).append(' ');
        span.shifted++;
        penX += (double) scaled / Decimals.scaled(1, decimals);
    }

    private boolean isLevel(double one, double other) {
        return one == other || Decimals.scaled(one, digits) == Decimals.scaled(other, digits);
    }

    private TextStyle commonest() {
        IdentityHashMap<TextStyle, Integer> counts = new IdentityHashMap<>();
        TextStyle commonest = spans.get(0).style;
        for (Span span : spans) {
            int count = counts.getOrDefault(span.style, 0) + 1;
            counts.put(span.style, count);
            commonest = count > counts.getOrDefault(commonest, 0) ? span.style : commonest;
        }
        return commonest;
    }

    /** Writes the position, the end of the start tag, and the text. */
    private void content(Span span, @Nullable Span before, XmlOutput out) throws IOException {
        out.ascii(" x='").number(span.x, digits);
        if (before == null || !isLevel(before.y, span.y)) {
            out.ascii("' y='").number(span.y, digits);
        }
        if (span.shifted > 0) {
            out.ascii("' dx='").ascii(span.shifts.substring(0, span.shifts.length() - 1));
        }
        out.ascii("'>").text(span.text.toString());
    }

    private static void font(TextStyle style, boolean byClass, XmlOutput out) throws IOException {
        if (byClass) {
            out.ascii(" class='").ascii(style.className()).ascii("'");
        } else {
            out.ascii(" font-family='")
                    .ascii(style.family())
                    .ascii("' font-size='")
                    .ascii(style.size())
                    .ascii("'");
        }
    }
}
