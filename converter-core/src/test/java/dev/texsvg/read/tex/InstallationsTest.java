package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.Converter;
import dev.texsvg.options.Options;
import dev.texsvg.options.TexOptions;
import dev.texsvg.read.Job;
import dev.texsvg.system.io.Environment;
import dev.texsvg.system.io.Platform;
import dev.texsvg.testing.Jobs;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Installations and folders that differ from the one that the other tests use. */
class InstallationsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"PDFLATEX, true", "XELATEX, true", "LUALATEX, false"})
    void miktexGetsItsOwnFlagsAndNeverAsks(TexOptions.Engine engine, boolean takesLineLength) {
        TexProgram program = TexProgram.of(engine);
        Tools.writeProgram(folder.resolve("initexmf.exe"), "");
        Tools.writeProgram(folder.resolve(program.name() + ".exe"), "");

        TexCommand command =
                TexCommand.of(program, new Environment(Map.of("PATH", folder.toString()), Platform.WINDOWS));
        List<String> words = command.words("C:/Temp/a b", "job", false);

        assertThat(words)
                .contains(
                        "--miktex-disable-installer",
                        "-disable-write18",
                        "-job-name=job",
                        "-include-directory=C:/Temp/a b");
        assertThat(words.contains("-max-print-line=100000")).isEqualTo(takesLineLength);
        assertThat(command.breaksLogLines()).isNotEqualTo(takesLineLength);
        assertThat(command.canWait()).isFalse();
    }

    @Test
    void aLogWithBrokenLinesIsJoined() {
        String note = "texsvg:figure " + "long-".repeat(20) + "name.eps";
        Path log = Tools.write(folder.resolve("a.log"), note.substring(0, 79) + "\n" + note.substring(79) + "\nnext\n");

        assertThat(TexLog.read(log, true).notes(Note.FIGURE)).containsExactly("long-".repeat(20) + "name.eps");
    }

    @Test
    void windowsGivesTexSlashesAndKeepsItsOwnVariables() {
        Environment user = new Environment(
                Map.of("Path", "C:\\TeX", "SystemRoot", "C:\\Windows", "TEXINPUTS", "D:\\styles;", "TOKEN", "private"),
                Platform.WINDOWS);

        Environment given = TexVariables.of(user, Path.of("Temp\\Jörg Иванов"), false);

        assertThat(given.variables())
                .containsEntry("TEXINPUTS", "Temp/Jörg Иванов;D:\\styles;")
                .containsKeys("Path", "SystemRoot")
                .doesNotContainKey("TOKEN");
    }

    @Test
    void theNullDeviceOfAnySystemIsNoInputAndANameMayStandInQuotes() {
        Path source = Tools.write(folder.resolve("a.tex"), "x");
        Tools.writeProgram(folder.resolve(Environment.isWindows() ? "pdflatex.exe" : "pdflatex"), "");
        Job job = Jobs.of(Map.of("PATH", folder.toString()), source, new ArrayList<>());
        Path list = Tools.write(
                folder.resolve("a.fls"), "INPUT nul:\r\nINPUT NUL\r\nINPUT /dev/null\r\nINPUT \"my part.tex\"\r\n");

        try (Workspace workspace =
                new Workspace(job, TexProgram.of(TexOptions.Engine.PDFLATEX), TexSource.read(source))) {
            assertThat(RecordedFiles.read(list, workspace).inputs()).containsExactly(folder.resolve("my part.tex"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdflatex", "latex", "xelatex"})
    void foldersMayHaveSpacesTildesAndAnyLetters(String engine) {
        Tools.require(engine);
        String source = "\\input{_part}$\\frac{y}{g}$";
        Path odd = folder.resolve("JÖRG~1 Иванов");
        Stream.of(folder, odd).forEach(place -> Tools.write(place.resolve("_part.tex"), "\\relax"));

        Svg there = Svg.of(
                Tools.write(odd.resolve("a.tex"), source), "--engine=" + engine, "--tmpdir=" + odd.resolve("Temp"));

        assertThat(there.text())
                .isEqualTo(Svg.of(Tools.write(folder.resolve("a.tex"), source), "--engine=" + engine)
                        .text());
    }

    @Test
    void theOptionFindsATexThatIsNotOnThePath() {
        Path programs = Tools.require("pdflatex").getParent();
        Path source = Tools.write(folder.resolve("a.tex"), "$x$");
        Converter converter = Converter.create(Map.of());
        Options options = Options.defaults().with("--tex-dir=" + programs);

        assertThat(converter.toolchain(Options.defaults()).hasTex()).isFalse();
        assertThat(converter.toolchain(options).hasTex()).isTrue();
        assertThat(converter.convert(source, options).neededTex()).isTrue();
    }

    @Test
    void aFigureCannotChooseTheProgramsThatRun() {
        Path source = Tools.write(folder.resolve("a.tex"), "% texsvg: --tex-dir=.\n$x$");

        assertThatThrownBy(() -> Svg.convert(source)).hasMessageContaining("a figure may not set --tex-dir");
    }
}
