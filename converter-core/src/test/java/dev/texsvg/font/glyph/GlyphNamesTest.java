package dev.texsvg.font.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlyphNamesTest {
    @ParameterizedTest
    @CsvSource({
        "A,A",
        "eacute,é",
        "ffi,ffi",
        "f_f_l.alt,ffl",
        "uni03B103B2,αβ",
        "u1D49C,𝒜",
        "uniD800,''",
        "summationdisplay,∑",
        "parenleftBigg,(",
        "threeoldstyle,3",
        "Asmall,a",
        ".notdef,''",
        "g123,''"
    })
    void tellsTheTextOfAName(String name, String text) {
        assertThat(GlyphNames.text(name)).isEqualTo(text);
    }
}
