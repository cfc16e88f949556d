package dev.texsvg.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.options.Options;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlOutputTest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final XmlOutput out =
            new XmlOutput(bytes, Options.defaults().limits().outputSize());

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            a b<c>,  a b&lt;c&gt;,  a b&lt;c>
            a'b&,    a'b&amp;,      a&#39;b&amp;
            a?b c<,  a?b c&lt;,     a?b c&lt;
            aé,      aé,            aé
            a図𝑥<,   a図𝑥&lt;,      a図𝑥&lt;
            a\tb,    a\tb,          a&#9;b
            a\1b,    a\uFFFDb,      a\uFFFDb
            """)
    void escapesAfterAPlainStart(String typed, String asText, String asValue) throws IOException {
        out.text(typed).ascii("|").value(typed).flush();
        assertThat(bytes.toString(UTF_8)).isEqualTo(asText + "|" + asValue);
    }

    @Test
    void textsAndNumbersOfAnyLengthCrossTheBuffersEnd() throws IOException {
        StringBuilder expected = new StringBuilder();
        for (int length = 1; length < 100_000; length += length / 16 + 1) {
            String text = "M1 2".repeat(length).substring(0, length);
            out.value(text).number(-length - 0.25, 3);
            expected.append(text).append(-length).append(".25");
        }
        out.flush();
        assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
    }
}
