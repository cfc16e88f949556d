package dev.texsvg.svg.text;

import dev.texsvg.font.web.WebGlyph;
import dev.texsvg.page.Glyph;
import dev.texsvg.page.GlyphRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The glyphs of one conversion, each prepared for fonts once. Safe for many threads. */
public final class Letters {
    private final Map<Glyph, Optional<Letter>> letters = new ConcurrentHashMap<>();
    private final Accents accents = new Accents();

    /** A letter with its origin on the page. */
    record Placed(Letter letter, double x, double y) {}

    /** The run's letters, without its spaces; null if no font can draw it. */
    @Nullable
    List<Placed> of(GlyphRun run) {
        if (!run.em().isInvertible()) {
            return null;
        }
        List<Placed> placed = new ArrayList<>(run.glyphs().size());
        GlyphRun.Placed last = null;
        boolean lastIsAccent = false;
        for (GlyphRun.Placed glyph : run.glyphs()) {
            Letter letter = letter(glyph.glyph());
            if (letter == null) {
                return null;
            }
            boolean isAccent = Accents.isAccent(letter.text());
            GlyphRun.Placed joined = last == null || isAccent == lastIsAccent
                    ? null
                    : accents.join(isAccent ? last : glyph, isAccent ? glyph : last, run.em());
            Letter accented = joined == null ? null : letter(joined.glyph());
            if (joined != null && accented != null) {
                placed.set(placed.size() - 1, new Placed(accented, joined.x(), joined.y()));
                last = null;
            } else if (!letter.text().isEmpty() || !glyph.glyph().outline().isEmpty()) {
                placed.add(new Placed(letter, glyph.x(), glyph.y()));
                last = glyph;
                lastIsAccent = isAccent;
            }
        }
        return placed;
    }

    private @Nullable Letter letter(Glyph glyph) {
        Optional<Letter> known = letters.get(glyph);
        if (known == null) {
            Optional<Letter> fresh = WebGlyph.fits(glyph) ? Optional.of(Letter.of(glyph)) : Optional.empty();
            known = Objects.requireNonNullElse(letters.putIfAbsent(glyph, fresh), fresh);
        }
        return known.orElse(null);
    }
}
