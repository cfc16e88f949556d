package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.testing.Jobs;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitingEngineTest extends TypesettingFixture {
    @AfterEach
    void endEngines() {
        typesetter.standBy(List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--engine=latex       | '\n\n'",
                "--engine=latex       | '  '",
                "--engine=dvilualatex | ''",
            })
    void givesTheSameOutputAsTheWholeText(String engine, String afterBegin) {
        String opening = "\\documentclass{standalone}\n\\AtBeginDocument{}\\begin{document}" + afterBegin;
        String saved = opening + "a\\label{a}\\pageref{a}\\special{line \\the\\inputlineno}\\end{document}";
        Output whole = typeset(saved, engine);
        standBy(opening + "\\end{document}", engine);

        assertThat(typeset(saved, engine)).isEqualTo(whole);
        assertThat(engineUses()).isOne();
    }

    @Test
    void anErrorHasTheSourcesOwnLine() {
        standBy(standalone("", "a"));

        assertThatThrownBy(() -> typeset(standalone("", "a\n\\input{absent}")))
                .hasMessageContaining("figure.tex:5: ")
                .hasMessageContaining("absent");
    }

    @Test
    void isNotUsedOnceAFileOfThePreambleHasChanged() {
        String source = standalone("\\input{_style}", "\\special{word=\\word}x");
        Tools.write(folder.resolve("_style.tex"), "\\def\\word{old}");
        standBy(source, "--engine=latex");
        // TeX has read the file by the time that another has typeset a whole document.
        typeset(standalone("\\usepackage{tikz}", "x"));
        Tools.write(folder.resolve("_style.tex"), "\\def\\word{new}");

        assertThat(throughDvi(source).text()).contains("word=new");
        assertThat(engineUses()).isZero();
    }

    @Test
    void aFaultyPreambleIsReportedByTheConversion() {
        String source = standalone("\\usepackage{absent}\n\\relax", "a");
        standBy(source);

        assertThatThrownBy(() -> typeset(source)).hasMessageContaining("absent.sty");
    }

    @Test
    void leavesNoProcessAndNoFileWhenItIsNoLongerWanted() {
        Path scratch = folder.resolve("scratch");
        standBy(standalone("", "a"), "--tmpdir=" + scratch);
        List<ProcessHandle> engines = ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(scratch.toString()))
                .toList();

        typesetter.standBy(List.of());

        assertThat(engines).hasSize(1).noneMatch(ProcessHandle::isAlive);
        assertThat(scratch).isEmptyDirectory();
    }

    private void standBy(String source, String... flags) {
        typesetter.standBy(List.of(Jobs.of(Tools.write(folder.resolve("figure.tex"), source), diagnostics, flags)));
    }

    private long engineUses() {
        return diagnostics.stream()
                .filter(said -> said.text().contains("was waiting"))
                .count();
    }
}
