package dev.texsvg.page.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void numbersOfEverySizeAreSpelledAsBigDecimalSpellsThem() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            assertSpelled(random.nextLong() >> (2 + random.nextInt(62)), random.nextInt(Decimals.MAX_DIGITS + 1));
        }
    }

    @Test
    void theEdgesOfEachLengthAreSpelledSoToo() {
        for (int digits = 0; digits <= Decimals.MAX_DIGITS; digits++) {
            for (int offset = -2; offset <= 2; offset++) {
                assertSpelled((long) Integer.MAX_VALUE + offset, digits);
                for (int power = 0; power <= 18; power++) {
                    assertSpelled(offset - BigDecimal.TEN.pow(power).longValue(), digits);
                }
            }
        }
    }

    @Test
    void whatIsNoFiniteNumberStaysANumber() {
        assertThat(Decimals.list(0, Double.NaN, Double.NEGATIVE_INFINITY, -0.2)).isEqualTo("0 -1000000000000000000 0");
    }

    private static void assertSpelled(long scaled, int digits) {
        String plain = BigDecimal.valueOf(scaled, digits).stripTrailingZeros().toPlainString();
        assertThat(Decimals.ofScaled(scaled, digits)).isEqualTo(plain.replaceFirst("^(-?)0\\.", "$1."));
    }
}
