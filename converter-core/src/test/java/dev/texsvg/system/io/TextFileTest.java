package dev.texsvg.system.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            61 62       | UTF-8        | ASCII
            c3 a9       | UTF-8        | an accented letter
            f0 9d 90 80 | UTF-8        | a letter beyond 16 bits
            ef bf bd    | UTF-8        | the replacement character itself
            e9 61       | windows-1252 | a lone high byte
            61 e2 89    | windows-1252 | a character that is cut short
            c0 80       | windows-1252 | an overlong form
            ed a0 80    | windows-1252 | a surrogate
            ff fe 61 00 | UTF-16LE     | a byte-order mark
            00 61       | UTF-16BE     | no such mark
            """)
    void tellsTheEncoding(String bytes, String charset, String description) {
        assertThat(TextFile.charsetOf(HexFormat.ofDelimiter(" ").parseHex(bytes))
                        .name())
                .as(description)
                .isEqualTo(charset);
    }
}
