package dev.texsvg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.Converter;
import dev.texsvg.system.io.Environment;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Pixels;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private byte[] in = {};
    private boolean asDvisvgm;
    private boolean interactive;

    @BeforeEach
    void writeInputs() {
        Dvi.of().rule(72, 36).writeTo(folder.resolve("one.dvi"));
        Dvi many = new Dvi();
        IntStream.rangeClosed(1, 12).forEach(page -> many.page().rule(page, 1));
        many.writeTo(folder.resolve("many.dvi"));
    }

    @Test
    void theMessagesHaveDvisvgmsForms() {
        Dvi.of("texsvg:baseline").down(18).rule(72, 36).page().writeTo(folder.resolve("two.dvi"));
        assertThat(run("two", "-p1-")).isZero();
        assertThat(err()).isEqualToNormalizingNewlines("""
                processing page 1
                  width=72.27pt, height=18.0675pt, depth=18.0675pt
                  graphic size: 72.27pt x 36.135pt (25.4mm x 12.7mm)
                  output written to two-1.svg
                processing page 2
                  page is empty
                  graphic size: 0pt x 0pt (0mm x 0mm)
                  output written to two-2.svg
                """);
        assertThat(out.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "%f-%p, many-03.svg",
        "%f.%3p-%P.xml, many.003-12.xml",
        "sub/%(p*2-1)_%2(P/5), sub/5_02.svg",
        "B-%9p.svg, B-000000003.svg",
        "imgx-%03p, imgx-003.svg",
        "%n-of-%N 100%, 1-of-1 100%.svg"
    })
    void thePatternNamesTheFile(String pattern, String name) {
        assertThat(run("-o" + pattern, "many.dvi", "--page", "3")).isZero();
        assertThat(Svg.read(folder.resolve(name)).viewBox()).isEqualTo("0 -1 3 1");
    }

    @Test
    void formulasShareARunOfTexAndAFaultyOneKeepsNoOtherBack() {
        Tools.require("pdflatex");
        Tools.write(folder.resolve("a.tex"), "$a$");
        Tools.write(folder.resolve("b.tex"), "% texsvg: --title=B\n$b^1^2$");
        Tools.write(folder.resolve("c.tex"), "% texsvg: --title=C\nc^2");

        assertThat(run("a.tex", "b.tex", "c.tex", "one.dvi", "-v15")).isEqualTo(Command.FAILURE);

        assertThat(err())
                .contains(
                        "a.tex: it is typeset in one run",
                        "b.tex:2: Double superscript",
                        "c.tex: it is typeset in one run");
        assertThat(folder.resolve("c.svg")).content().contains("<title>C</title>");
    }

    @Test
    void pagesAndFilesComeOutAlikeAndInOrderOnAnyNumberOfThreads() {
        run("many", "-p1-", "--threads=1", "-oa/%f-%p");
        run("one", "--threads=1", "-oa/%f-%p");
        String serial = err().replace("a" + File.separator, "b" + File.separator);
        for (List<String> inputs : List.of(List.of("many", "one"), List.of("many"))) {
            err.reset();
            run(Stream.concat(inputs.stream(), Stream.of("-p1-", "--threads=8", "-ob/%f-%p"))
                    .toArray(String[]::new));
            assertThat(serial).startsWith(err());
            assertThat(err()).contains(Path.of("b", "many-12.svg").toString());
            assertThat(folder.resolve("b/many-07.svg")).hasSameBinaryContentAs(folder.resolve("a/many-07.svg"));
        }
    }

    @Test
    void everyFailureIsReportedAndAnEarlierOutputStays() {
        Tools.write(folder.resolve("bad.svg"), "earlier");
        Dvi.of().pop().writeTo(folder.resolve("bad.dvi"));
        assertThat(run("-v1", "bad", "gone.dvi", "one")).isEqualTo(Command.FAILURE);
        assertThat(err().lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("bad.dvi, page 1: ") || line.startsWith("gone.dvi: "));
        assertThat(folder.resolve("bad.svg")).hasContent("earlier");
        assertThat(folder.resolve("one.svg")).exists();
    }

    @Test
    void aFailureWhileWritingLeavesNoFile() {
        assertThat(run("one", "--max-output=100")).isEqualTo(Command.FAILURE);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("one.dvi", "many.dvi");
    }

    @Test
    void noOutputReplacesAnotherOrAnInput() {
        Dvi.of().rule(1, 1).writeTo(folder.resolve("sub/one.dvi"));
        assertThat(run("one.dvi", "sub/one.dvi")).isEqualTo(Command.FAILURE);
        assertThat(err()).containsPattern("one.dvi, page 1: its output one.svg would replace that of .*one.dvi");
        assertThat(run("one.dvi", "-oone.dvi")).isEqualTo(Command.FAILURE);
        assertThat(err()).contains("would replace the input one.dvi");
    }

    @ParameterizedTest
    @CsvSource({
        "--exakt-bbox, did you mean --exact-bbox?",
        "--zoom=big, expected a number",
        "--no, is ambiguous",
        "-o, needs a value"
    })
    void aMistypedOptionSaysWhatIsRight(String flag, String remedy) {
        assertThat(run("one", flag)).isEqualTo(Command.WRONG_USAGE);
        assertThat(err().lines()).singleElement().asString().contains(remedy);
    }

    @Test
    void aPageThatIsNotThereIsAnError() {
        assertThat(run("one", "-p2")).isEqualTo(Command.FAILURE);
        assertThat(err()).startsWith("one.dvi: it has 1 page, and --page=2 selects none");
    }

    @Test
    void standardInputGoesToStandardOutputZipped() throws IOException {
        in = Files.readAllBytes(folder.resolve("one.dvi"));
        assertThat(run("-", "-s", "-z3", "-v", "0")).isZero();
        assertThat(new Svg(new GZIPInputStream(new ByteArrayInputStream(out.toByteArray())).readAllBytes()).viewBox())
                .isEqualTo("0 -36 72 36");
        assertThat(err()).isEmpty();
        assertThat(run("--stdin", "--zip")).isZero();
        assertThat(folder.resolve("stdin.svgz")).exists();
    }

    @Test
    void orgsCommandLinePrintsOnlyItsMessage() {
        String line =
                "--page=1- --optimize --clipjoin --relative --no-fonts -v3 --bbox=preview --exact -o B-%9p.svg one.dvi";
        assertThat(run((line + " --message={?pageno}:{?svgfile}:{?svgpath}").split(" ")))
                .isZero();
        assertThat(err().lines()).containsExactly("1:B-000000001.svg:" + folder.resolve("B-000000001.svg"));
    }

    @Test
    void pageHashesSkipWhatExistsUnlessToldToReplace() {
        run("one", "-Hmd5,list");
        String hash = out.toString(UTF_8).split("[:,] ")[1];
        Path file = Tools.write(folder.resolve("one-" + hash + ".svg"), "earlier");
        assertThat(hash).hasSize(32);
        run("one", "-Hmd5");
        assertThat(file).hasContent("earlier");
        run("one", "-Hmd5,replace");
        assertThat(Svg.read(file).viewBox()).isEqualTo("0 -36 72 36");
    }

    @Test
    void theHashOfAnAnimationCoversEveryFile() {
        run("--animate=5", "many", "one", "-H");
        Dvi.of().rule(1, 1).writeTo(folder.resolve("one.dvi"));
        run("--animate=5", "many", "one", "-H");
        assertThat(folder.toFile().list((parent, name) -> name.endsWith(".svg")))
                .hasSize(2);
    }

    @Test
    void anAnimationIsWrittenEvenIfItsHashedNameExists() {
        run("--animate=5", "many", "-H");
        Path file = folder.toFile()
                .listFiles((parent, name) -> name.endsWith(".svg"))[0]
                .toPath();
        Tools.write(file, "earlier");
        run("--animate=5", "many", "-H");
        assertThat(file).content().contains("@keyframes");
    }

    @Test
    void severalFilesMakeOneAnimation() {
        assertThat(run("--animate=5", "many", "one")).isZero();
        Svg animation = Svg.read(folder.resolve("many.svg"));
        assertThat(animation.select("//style/@data-frames")).containsExactly("13");
        assertThat(animation.text().split("\\{transform:", -1)).hasSize(1 + 13);
    }

    @Test
    void asDvisvgmItIsLenientAndReadsAnywhere(@TempDir Path outside) {
        Path picture = Pixels.write(outside.resolve("p.png"), 0, 1, 1);
        Dvi.of("pdf:literal 0 0 m", "dvisvgm:img 1 1 " + picture).writeTo(folder.resolve("lost.dvi"));
        asDvisvgm = true;
        assertThat(run("lost", "--embed-bitmaps", "--libgs=x", "-v3")).isZero();
        assertThat(err().lines())
                .singleElement()
                .asString()
                .startsWith("WARNING: lost.dvi, page 1: the special pdf:literal");
        assertThat(Svg.read(folder.resolve("lost.svg")).text()).contains("data:image/png", "<g id='page1'>");
        run("--version");
        assertThat(out.toString(UTF_8)).isEqualTo("dvisvgm 3.6 (texsvg " + Converter.version() + ")\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--help, Box options:",
        "-h1, '-Z, --zoom=factor'",
        "--help=2, --animate=fps",
        "-l, tpic",
        "--optimize=list, collapse-groups",
        "--cache, cache directory"
    })
    void aQuestionIsAnsweredOnStandardOutput(String flag, String answer) {
        assertThat(run(flag)).isZero();
        assertThat(out.toString(UTF_8)).contains(answer);
    }

    @Test
    void coloursFollowTheVariableAndTheBarNeedsATerminal() {
        run("many", "-p1-2", "--color", "--progress=0");
        assertThat(err()).startsWith("\u001B[41;97mprocessing page 1\u001B[0m").doesNotContain("1/2");
        interactive = true;
        run("many", "-p1-2", "--progress=0");
        assertThat(err()).contains("] 1/2");
    }

    @Test
    void safeWithShellEscapeIsWrongUsage() {
        assertThat(run("one", "--safe", "--shell-escape")).isEqualTo(Command.WRONG_USAGE);
        assertThat(err()).startsWith("texsvg: --safe and --shell-escape exclude each other");
        assertThat(folder.resolve("one.svg")).doesNotExist();
        assertThat(run("one", "--safe", "--shell-escape", "--shell-escape=false"))
                .isZero();
    }

    @Test
    void theReportedSizeIsThatBeforeTheZoom() {
        assertThat(run("one", "--zoom=3")).isZero();
        assertThat(err()).contains("graphic size: 72.27pt x 36.135pt");
    }

    private int run(String... arguments) {
        Map<String, String> variables = new HashMap<>(System.getenv());
        variables.put("DVISVGM_COLORS", "er=x:pn=1F");
        ProcessContext process = new ProcessContext(
                new ByteArrayInputStream(in),
                out,
                new PrintStream(err, true, UTF_8),
                new Environment(variables),
                folder,
                asDvisvgm,
                interactive);
        return new Command(process).run(List.of(arguments));
    }

    private String err() {
        return err.toString(UTF_8);
    }
}
