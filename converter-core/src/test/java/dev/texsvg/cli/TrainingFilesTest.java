package dev.texsvg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Svg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The training run ignores failures, so a broken sample would only make every start slower. */
class TrainingFilesTest {
    @TempDir
    Path folder;

    @Test
    void thePdfIsWholeAndShowsItsText() throws IOException {
        Path pdf = Files.write(folder.resolve("a.pdf"), TrainingFiles.pdf());
        assertThat(Svg.convert(pdf).diagnostics()).isEmpty();
        assertThat(Svg.of(pdf).select("//use[@x]")).hasSize(3);
    }

    @Test
    void thePostScriptRunsToItsEnd() throws IOException {
        Svg svg = Svg.of(Files.writeString(folder.resolve("a.eps"), TrainingFiles.POSTSCRIPT));
        assertThat(svg.select("//rect[@fill='#f00']")).hasSize(1);
    }
}
