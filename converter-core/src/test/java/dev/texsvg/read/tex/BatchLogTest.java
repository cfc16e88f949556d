package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchLogTest {
    @Test
    void eachFigureHasItsOwnFindingsAndPages(@TempDir Path folder) {
        TexLog log = TexLog.read(Tools.write(folder.resolve("a.log"), """
                texsvg:crop paper
                texsvg:next 1
                texsvg:changed 41
                texsvg:pages 1
                texsvg:next 2
                Missing character: There is no x in font a!
                texsvg:pages 2
                texsvg:next 3
                texsvg:next 5
                ./a.tex:9: Undefined control sequence.
                """), false);

        assertThat(log.hasFindings()).isFalse();
        assertThat(log.figures()).extracting(TexLog::hasFindings).containsExactly(false, true, false);
        assertThat(log.figures())
                .extracting(TexLog::pageCount)
                .containsExactly(OptionalInt.of(1), OptionalInt.of(2), OptionalInt.empty());
        assertThat(log.lastLines()).endsWith("./a.tex:9: Undefined control sequence.");
    }
}
