package dev.texsvg.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Times texsvg against its peers, as whole processes in alternation. The arguments name workloads; none means all. */
public final class Benchmark {
    static final Path TARGET = Path.of("converter-core", "target").toAbsolutePath();

    /** Both programs may fill their caches first; texsvg makes its class-data archive on its second run. */
    private static final int WARM_UPS = 2;

    private static final int EMPTY_JVM_ROUNDS = 21;

    private Benchmark() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        Path folder = TARGET.resolve("benchmark");
        Inputs.provideIn(folder);
        for (int i = 0; i < WARM_UPS; i++) {
            Run.of(Workload.ALL.get(0).peer().command(), folder);
            Run.of(Workload.ALL.get(0).ours(), folder);
        }
        System.out.println("| Workload | Peer | Speed-up | Goal | Seconds | Peak MB | Bytes of SVG |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        for (Workload workload : Workload.ALL) {
            if (names.length == 0 || List.of(names).contains(workload.name())) {
                System.out.println(measure(workload, folder));
            }
        }
        System.out.println("\nEach pair is texsvg / the peer, and each figure a median.");
        System.out.printf(Locale.ROOT, "An empty JVM takes %.3f seconds.%n", emptyJvmSeconds(folder));
    }

    private static double emptyJvmSeconds(Path folder) throws IOException, InterruptedException {
        String command = "\"%s\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -cp \"%s\" %s"
                .formatted(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        TARGET.resolve("test-classes"),
                        EmptyProgram.class.getName());
        double[] seconds = new double[EMPTY_JVM_ROUNDS];
        for (int round = 0; round < seconds.length; round++) {
            seconds[round] = Run.of(command, folder).seconds();
        }
        return median(DoubleStream.of(seconds));
    }

    private static String measure(Workload workload, Path folder) throws IOException, InterruptedException {
        List<Run> ours = new ArrayList<>();
        List<Run> theirs = new ArrayList<>();
        for (int round = 0; round < workload.rounds(); round++) {
            theirs.add(Run.of(workload.peer().command(), folder));
            ours.add(Run.of(workload.ours(), folder));
        }
        double speedUp = median(IntStream.range(0, ours.size())
                .mapToDouble(i -> theirs.get(i).seconds() / ours.get(i).seconds()));
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.2f | %s | %s | %s | %s |",
                workload.name(),
                workload.peer().name(),
                speedUp,
                workload.goal() > 0 ? workload.goal() : "none",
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

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
