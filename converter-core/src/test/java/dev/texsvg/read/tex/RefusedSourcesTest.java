package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.testing.Jobs;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused before TeX runs, here on a machine that has none. */
class RefusedSourcesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "% a comment", "\\newcommand\\x{$x$}"})
    void refusesASourceWithNothingToShow(String source) {
        assertThatThrownBy(() -> typeset(source)).hasMessageStartingWith("figure.tex: there is nothing to show;");
    }

    @Test
    void refusesAProgramThatIsNoEngine() {
        assertThatThrownBy(() -> typeset("% !TEX program = ls\nx")).hasMessageContaining("unknown program \"ls\"");
    }

    @Test
    void saysWhenTheEngineIsMissing() {
        assertThatThrownBy(() -> typeset("$x$"))
                .hasMessageStartingWith("figure.tex: the TeX engine \"pdflatex\" is not on the PATH");
    }

    private void typeset(String source) {
        Path file = Tools.write(folder.resolve("figure.tex"), source);
        new Typesetter()
                .typeset(Jobs.of(Map.of(), file, new ArrayList<>()), TexSource.read(file))
                .close();
    }
}
