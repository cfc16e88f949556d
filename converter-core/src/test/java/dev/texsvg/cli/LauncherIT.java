package dev.texsvg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution, as a user starts it. */
class LauncherIT {
    static final Path DIST = Path.of("target", "dist").toAbsolutePath();

    @TempDir
    Path folder;

    private Path dist = DIST;

    @Test
    void anyNameWorksThroughARelativeLinkUnderTheCLocale() throws IOException {
        Path link = Tools.link(folder.resolve("convert"), folder.relativize(DIST.resolve("bin/texsvg")));
        Dvi.of().rule(3, 4).writeTo(folder.resolve("a.dvi"));
        String script =
                "n=$(printf '\\55\\303\\251 \\345\\233\\263%%#&~'); mv a.dvi \"./$n.DVI\" && \"$0\" -- \"$n.DVI\" && cat \"./$n.svg\"";
        Tools.Run run = Tools.attempt(folder, variables("LC_ALL", "C"), "sh", "-c", script, link.toString());
        assertThat(run.out()).as(run.err()).contains("viewBox='0 -4 3 4'");
    }

    @Test
    void neitherABatchNorAFormatOutlivesTheCommand() {
        Tools.require("pdflatex");
        List.of("a", "b").forEach(name -> Tools.write(folder.resolve(name + ".tex"), "Text " + name));
        List.of("c", "d").forEach(name -> Tools.write(folder.resolve(name + ".tex"), "$" + name + "$"));

        Tools.Run run = texsvg("", "--tmpdir=scratch", "-v15", "a.tex", "b.tex", "c.tex", "d.tex");

        assertThat(run.err()).contains("from a format", "in one run");
        assertThat(folder.resolve("scratch")).isEmptyDirectory();
    }

    @Test
    void theSecondRunMakesAClassArchiveAndADamagedOneIsReplaced() throws IOException {
        // Java 17 archives no class from a path with a space, which the checkout's may have.
        dist = folder.resolve("dist");
        Tools.run(folder, "cp", "-R", DIST.toString(), dist.toString());
        Dvi.of().rule(3, 4).writeTo(folder.resolve("a.dvi"));
        String first = texsvg("", "-s", "a").out();
        assertThat(archives()).isEmpty();
        assertThat(texsvg("", "-s", "a").out()).isEqualTo(first);
        assertThat(texsvg("-Xlog:class+load", "-s", "a").out())
                .contains("dev.texsvg.read.dvi.DviMachine source: shared objects file")
                // This class would show that a jar was opened for a resource.
                .doesNotContain("JarURLConnection");

        Tools.write(archives().get(0), "damaged");
        assertThat(texsvg("", "-s", "a").out()).isEqualTo(first);
        assertThat(archives()).isEmpty();
    }

    @Test
    void aCacheThatCannotBeWrittenChangesNothing() {
        Tools.write(folder.resolve("cache"), "a file in the way");
        Dvi.of().rule(3, 4).writeTo(folder.resolve("a.dvi"));
        assertThat(texsvg("", "-v3", "a")).isEqualTo(new Tools.Run(0, "", ""));
    }

    @Test
    void theOutputIsTheSameUnderAnyLocaleCharsetAndTimeZone() {
        Dvi.of("color push rgb .5 0 1", "dvisvgm:raw <text x='{?(1/3)}'>Iı</text>")
                .rule(3.5, 4)
                .writeTo(folder.resolve("a.dvi"));
        String[] flags = {"-s", "--bbox=1IN", "--optimize", "--animate=2.5", "--controls", "a"};
        for (String language : List.of("tr", "ar")) {
            String foreign = "-Duser.language=" + language + " -Dfile.encoding=ISO-8859-9 -Duser.timezone=Asia/Tokyo";
            assertThat(texsvg(foreign, flags)).isEqualTo(texsvg("", flags));
        }
    }

    @Test
    void aVideoOf200MegabytesIsEmbeddedUnderAHeapOf64() throws IOException {
        try (RandomAccessFile video =
                new RandomAccessFile(folder.resolve("big.mp4").toFile(), "rw")) {
            video.writeBytes("\0\0\0\0ftypisom");
            video.setLength(200 << 20);
        }
        Dvi.of("dvisvgm:raw <foreignObject><video src='big.mp4'/></foreignObject>")
                .writeTo(folder.resolve("a.dvi"));
        texsvg("-Xmx64m", "--embed-media", "a");
        assertThat(Files.size(folder.resolve("a.svg"))).isGreaterThan((200L << 20) * 4 / 3);
    }

    @Test
    void threeThousandFullPagesConvertUnderAHeapOf128() {
        Tools.require("tex");
        Dvi dvi = new Dvi();
        for (int page = 0; page < 3000; page++) {
            dvi.page().font(0, "cmr10");
            for (int line = 0; line < 20; line++) {
                dvi.down(12).push().text("Sphinx".repeat(12)).pop();
            }
        }
        dvi.writeTo(folder.resolve("a.dvi"));
        assertThat(texsvg("-Xmx128m", "-p1-", "-o/dev/null", "a").err()).contains("processing page 3000");
    }

    private Tools.Run texsvg(String javaOptions, String... arguments) {
        String[] command = Stream.concat(Stream.of(dist.resolve("bin/texsvg").toString()), Stream.of(arguments))
                .toArray(String[]::new);
        Tools.Run run = Tools.attempt(folder, variables("JAVA_OPTS", javaOptions), command);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private Map<String, String> variables(String name, String value) {
        return Map.of(name, value, "XDG_CACHE_HOME", folder.resolve("cache").toString());
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }
}
