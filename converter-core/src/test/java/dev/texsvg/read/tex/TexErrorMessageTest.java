package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.ConversionException;
import dev.texsvg.testing.Jobs;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Tools;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexErrorMessageTest extends TypesettingFixture {

    @Test
    void namesTheLineAndTheUndefinedCommand() {
        assertFailure(standalone("", "a \\nodee b"), "figure.tex:4: Undefined control sequence \\nodee");
        assertFailure("% note\n\n$x \\alhpa$", "figure.tex:3: Undefined control sequence \\alhpa");
    }

    @Test
    void namesTheIncludedFileThatHoldsTheError() {
        Tools.write(folder.resolve("_part.tex"), "\n$a^b^c$");

        assertFailure(standalone("", "\\input{_part}"), "_part.tex:2: Double superscript (read by figure.tex)");
    }

    @Test
    void namesAMissingPackage() {
        assertFailure(
                standalone("\\usepackage{nosuch}\\relax", "x"),
                "figure.tex:2: LaTeX Error: File `nosuch.sty' not found; check the name, or install the package that has it,"
                        + " which \"tlmgr search --global --file /nosuch.sty\" names for TeX Live,"
                        + " \"apt-file search /nosuch.sty\" for Debian, and MiKTeX's console for MiKTeX");
    }

    @Test
    void explainsAnUnfinishedSource() {
        assertFailure(
                "\\documentclass{article}\\begin{document}x",
                "figure.tex: the source ends too early; finish it with \\end{document}, or \\bye in plain TeX");
        assertFailure(
                "\\documentclass{article}\\begin{document}\\end{document}",
                "figure.tex: TeX made no page; put something to show in the document");
    }

    @Test
    void aMissingCharacterIsLostContent() {
        assertFailure(
                "\\char200 x\\bye",
                "figure.tex: there is no character above code 127 in font cmr10; choose a font that has it");
    }

    @Test
    void stopsALoopAndRemovesTheScratchFolder() {
        Path scratch = folder.resolve("scratch");

        assertThatThrownBy(() -> typeset("\\def\\a{\\a}\\a\\bye", "--max-tex-time=1", "--tmpdir=" + scratch))
                .hasMessageStartingWith("figure.tex: pdftex did not end within 1 s");
        assertThat(scratch).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            etex      | \\input @
            etex      | \\openin1=@ \\read1 to\\x \\x
            etex      | \\openin1=@ \\read1 to\\x \\errmessage{\\x}
            etex      | \\pdffiledump length 4 {@}
            xetex     | \\filedump length 4 {@}
            dviluatex | \\directlua{tex.print(io.open("@"):read())}
            """)
    void discardsAResultThatReadOutsideTheProject(String engine, String reading) {
        Tools.require(engine);
        Path outside = Tools.write(folder.resolve("outside/note.tex"), "confidential");
        Path source =
                Tools.write(folder.resolve("project/a.tex"), reading.replace("@", outside.toString()) + " x\\bye");
        assertThatThrownBy(() -> typeset(source, "--engine=" + engine))
                .hasMessageContaining("may not read \"" + outside)
                .hasMessageNotContaining("confidential");
    }

    @Test
    void writesNothingOutsideItsScratchFolder() {
        Path target = folder.resolve("made.tex");
        assertThatThrownBy(() -> typeset("\\immediate\\openout1=" + target + " x\\bye"))
                .hasMessageContaining("I can't write on file");
        assertThat(target).doesNotExist();
    }

    @Test
    void showsTexOnlyTheVariablesThatItNeeds() {
        Tools.require("dviluatex");
        Map<String, String> variables = new HashMap<>(System.getenv());
        variables.putAll(
                Map.of("SAMPLE_TOKEN", "private", "STYLES", "mine", "TEXINPUTS", "$STYLES" + File.pathSeparator));
        Path source = Tools.write(
                folder.resolve("a.tex"),
                "\\special{\\directlua{tex.print(tostring(os.getenv('SAMPLE_TOKEN')) .. ' and ' .. os.getenv('STYLES'))}}x\\bye");
        try (TexOutput typeset = typesetter.typeset(
                Jobs.of(variables, source, diagnostics, "--engine=dviluatex"), TexSource.read(source))) {
            assertThat(typeset.file()).content(ISO_8859_1).contains("nil and mine");
        }
    }

    @Test
    void luaTexMayReadWhatItNeedsToListTheFontsOfANewMachine() {
        Tools.require("lualatex");
        Map<String, String> variables = new HashMap<>(System.getenv());
        variables.putAll(Map.of(
                "TEXMFVAR",
                folder.resolve("var").toString(),
                "TEXMFCACHE",
                folder.resolve("var").toString()));
        Path source = Tools.write(folder.resolve("a.tex"), "\\documentclass{article}\\begin{document}x\\end{document}");
        try (TexOutput typeset = typesetter.typeset(
                Jobs.of(variables, source, diagnostics, "--engine=lualatex"), TexSource.read(source))) {
            assertThat(typeset.file()).isNotEmptyFile();
            assertThat(folder.resolve("var")).isDirectoryRecursivelyContaining("glob:**/luaotfload-names*");
        }
    }

    @Test
    void allowsNoShellEscape() {
        assertThat(typeset("\\special{escape=\\the\\pdfshellescape}x\\bye", "--engine=etex")
                        .text())
                .contains("escape=0");
    }

    private void assertFailure(String source, String message) {
        assertThatThrownBy(() -> typeset(source))
                .isInstanceOf(ConversionException.class)
                .hasMessage(message);
    }

    @Test
    void discardsAPdfForWhichXdvipdfmxReadOutsideTheProject() {
        Tools.require("xdvipdfmx");
        Path outside = Pixels.write(folder.resolve("outside/secret.png"), 0xFF0000, 4, 4);
        Path source = Tools.write(folder.resolve("project/a.tex"), "x\\special{pdf:image (" + outside + ")}\\bye");

        assertThatThrownBy(() -> typeset(source, "--engine=xetex")).hasMessageContaining("may not read \"" + outside);
    }

    @Test
    void tellsTheErrorOfAFormulaWithoutDollarsAndThatOfAText() {
        assertFailure("\\frac ab \\alhpa", "figure.tex:1: Undefined control sequence \\alhpa");
        assertThatThrownBy(() -> typeset("\\begin{center}a\\end{center}"))
                .hasMessageContaining("perhaps a missing \\item");
    }

    @Test
    void namesTheEngineThatANamedOneCannotReplace() {
        assertThatThrownBy(() -> typeset(standalone("", "\\directlua{}x"), "--engine=pdflatex"))
                .hasMessageEndingWith("it uses \\directlua, which needs lualatex; name that engine, or none");
    }

    @Test
    void namesAMissingFont() {
        assertThatThrownBy(() -> typeset("\\font\\x=nosuch10 at 5pt \\x a\\bye"))
                .hasMessageContaining("apt-file search /nosuch10.tfm");
    }
}
