package dev.texsvg.font.opentype;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.page.Box;
import dev.texsvg.page.Glyph;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class CompactFontTest {

    /** Its one glyph besides .notdef is the space, here a triangle, and its matrix slants. */
    @Test
    void readsASlantedFontThatHasNoPrivateDictionary() {
        String names = "0001 01 0102 41";
        String top = "0001 01 0117 8b8befef05 1e1f8b1e1f1e1f8b8b0c07 1d0000002a11";
        String glyphs = "0002 01 01020b 0e 8b8b15 ef8b8bef05 0e";
        byte[] file = HexFormat.of().parseHex(("01000401" + names + top + "0000 0000 00" + glyphs).replace(" ", ""));

        Glyph glyph = CompactFont.read(file, "a.cff").glyph("space");

        assertThat(glyph.bounds()).isEqualTo(new Box(0, 0, 200, 100));
    }
}
