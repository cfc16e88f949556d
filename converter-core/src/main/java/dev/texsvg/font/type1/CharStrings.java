package dev.texsvg.font.type1;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the charstrings of a Type 1 font come from: a font file, or a PostScript dictionary. All are as stored. */
public interface CharStrings {
    /** The entry of {@code CharStrings}; null if there is none. */
    byte @Nullable [] charString(String glyphName);

    /** The element of {@code Subrs}; null if there is none. */
    byte @Nullable [] subroutine(int number);

    /** The number of random bytes that start each charstring: 4 unless the font says otherwise; -1 for no cipher. */
    int lenIv();

    /** The {@code WeightVector} of a multiple master font. */
    default List<Double> weights() {
        return List.of();
    }
}
