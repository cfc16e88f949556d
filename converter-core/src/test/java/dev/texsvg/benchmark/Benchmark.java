package dev.texsvg.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Times texsvg against dvisvgm, as whole processes in alternation. The arguments name workloads; none means all. */
public final class Benchmark {
    static final Path TARGET = Path.of("converter-core", "target").toAbsolutePath();

    /** Both programs may fill their caches first; texsvg makes its class-data archive on its second run. */
    private static final int WARM_UPS = 2;

    private Benchmark() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        Path folder = TARGET.resolve("benchmark");
        if (!Files.exists(folder.resolve("marbling.dvi"))) {
            Inputs.makeIn(folder);
        }
        for (int i = 0; i < WARM_UPS; i++) {
            Run.of(Workload.ALL.get(0).theirs(), folder);
            Run.of(Workload.ALL.get(0).ours(), folder);
        }
        System.out.println("| Workload | Speed-up | Goal | Seconds | Peak MB | Bytes of SVG |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        for (Workload workload : Workload.ALL) {
            if (names.length == 0 || List.of(names).contains(workload.name())) {
                System.out.println(measure(workload, folder));
            }
        }
        System.out.println("\nEach pair is texsvg / dvisvgm, and each figure a median.");
    }

    private static String measure(Workload workload, Path folder) throws IOException, InterruptedException {
        List<Run> ours = new ArrayList<>();
        List<Run> theirs = new ArrayList<>();
        for (int round = 0; round < workload.rounds(); round++) {
            theirs.add(Run.of(workload.theirs(), folder));
            ours.add(Run.of(workload.ours(), folder));
        }
        double speedUp = median(IntStream.range(0, ours.size())
                .mapToDouble(i -> theirs.get(i).seconds() / ours.get(i).seconds()));
        return String.format(
                Locale.ROOT,
                "| %s | %.2f | %s | %s | %s | %s |",
                workload.name(),
                speedUp,
                workload.goal(),
                pair("%.3f", Run::seconds, ours, theirs),
                pair("%.0f", Run::megabytes, ours, theirs),
                pair("%,.0f", Run::bytes, ours, theirs));
    }

    private static String pair(String format, ToDoubleFunction<Run> figure, List<Run> ours, List<Run> theirs) {
        return String.format(
                Locale.ROOT,
                format + " / " + format,
                median(ours.stream().mapToDouble(figure)),
                median(theirs.stream().mapToDouble(figure)));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
