package dev.texsvg.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Times {@code texsvg:watch} from the save of a TikZ source until a client has the new picture, which it gets as the
 * preview's script does. The peer is pdflatex and pdftocairo on the same source. The arguments go to Maven.
 */
public final class WatchBenchmark {
    private static final int SOURCES = 40;
    private static final int SAVES = 15;

    /** The time in which an author looks at the picture and edits the source. */
    private static final long PAUSE_MILLIS = 3000;

    private static final Pattern ADDRESS = Pattern.compile("Open (http://\\S+)");
    private static final String PEER = "pdflatex -interaction=batchmode -output-directory=out src/site/figures/1.tex"
            + " && pdftocairo -svg out/1.pdf out/1.svg";

    private WatchBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        MavenProject project = MavenProject.create("watch-benchmark", arguments, "figures", "site");
        project.clean();
        for (int number = SOURCES; number > 0; number--) {
            Files.writeString(project.file("src/site/figures/" + number + ".tex"), Inputs.tikz(number));
        }
        Files.writeString(project.file("src/site/markdown/index.md"), "![](figures/1.svg)");
        Path log = project.file("watch.log");
        Process maven = project.start("texsvg:watch -Dtexsvg.port=0", log);
        try {
            measure(project, addressIn(log, maven));
        } finally {
            maven.destroy();
        }
    }

    private static void measure(MavenProject project, String address) throws IOException, InterruptedException {
        String picture = get(address + "figures/1.svg");
        double[] ours = new double[SAVES];
        double[] theirs = new double[SAVES];
        for (int save = 0; save < SAVES; save++) {
            Thread.sleep(PAUSE_MILLIS);
            theirs[save] = Run.of(PEER, project.folder()).seconds();
            String seen = get(address + "_texsvg/version").split("\n")[1];
            String before = picture;
            long start = System.nanoTime();
            Files.writeString(project.file("src/site/figures/1.tex"), Inputs.tikz(SOURCES + 1 + save));
            while (picture.equals(before)) {
                seen = get(address + "_texsvg/version?" + seen).split("\n")[1];
                picture = get(address + "figures/1.svg");
            }
            ours[save] = (System.nanoTime() - start) / 1e9;
        }
        System.out.printf(
                Locale.ROOT,
                "Speed-up %.2f, with %.3f / %.3f seconds as medians. The first save took %.3f.%n",
                Benchmark.median(IntStream.range(0, SAVES).mapToDouble(save -> theirs[save] / ours[save])),
                Benchmark.median(DoubleStream.of(ours)),
                Benchmark.median(DoubleStream.of(theirs)),
                ours[0]);
    }

    private static String addressIn(Path log, Process maven) throws IOException, InterruptedException {
        while (maven.isAlive()) {
            Matcher address = ADDRESS.matcher(Files.readString(log));
            if (address.find()) {
                return address.group(1);
            }
            Thread.sleep(100);
        }
        throw new IOException("Maven has ended; see " + log);
    }

    private static String get(String address) throws IOException {
        try (InputStream in = URI.create(address).toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
