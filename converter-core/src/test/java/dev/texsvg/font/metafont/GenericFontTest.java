package dev.texsvg.font.metafont;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.page.Box;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class GenericFontTest {
    /** Character 65: a box of 4 by 2 pixels, all black, in a font of 10 points with one pixel to the point. */
    private final byte[] file = HexFormat.of()
            .parseHex("f78300" + "444103030101" + "0004" + "4a04" + "45" + "f8" + "00000000" + "00a00000" + "00000000"
                    + "00010000" + "00010000");

    @Test
    void rowsRunFromTheTopAndLengthsBecomeEms() {
        assertThat(GenericFont.outlines(file, "a.gf").get(65).bounds()).isEqualTo(new Box(0, 0, 0.4, 0.2));
    }

    @Test
    void everyTruncationAndAnOverlongRowAreRefused() {
        for (int length = 0; length < file.length; length++) {
            byte[] part = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> GenericFont.outlines(part, "a.gf")).hasMessageContaining("\"a.gf\" is damaged");
        }
        file[10] = 5;
        assertThatThrownBy(() -> GenericFont.outlines(file, "a.gf")).hasMessageContaining("outside its box");
    }
}
