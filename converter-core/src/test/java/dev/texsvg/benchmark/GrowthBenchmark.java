package dev.texsvg.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times {@code mvn site package} on 200 and on 2,000 figures, whole and step by step. Maven gets the arguments. */
public final class GrowthBenchmark {
    private static final int SMALL = 200;
    private static final int LARGE = 2000;
    private static final int FIGURES_PER_PAGE = 20;
    private static final int ROUNDS = 3;

    /** In each sample these digits are replaced by four others, so that no two figures are the same. */
    private static final String NUMBER = "9876";

    private static final String DOCUMENT = """
            \\ifnum\\pdfoutput>0 \\pdfcompresslevel=0 \\fi
            \\documentclass{article}\\pagestyle{empty}\\begin{document}
            Case 9876 of 0123456789: \\[ \\int_0^1 e^{-x^2}\\,dx \\le \\frac{\\sqrt{\\pi}}{2} + \\sum_k \\alpha_k \\]
            \\end{document}
            """;
    private static final String FORMULA = "$\\sum_{k=1}^{9876} \\frac{\\alpha_k}{k!}$\n";
    private static final String TIKZ = """
            \\begin{tikzpicture}
            \\node[draw,circle] (a) {$x_{9876}$}; \\node[draw] (b) at (3,0) {step}; \\draw[->] (a) to[bend left] (b);
            \\end{tikzpicture}
            """;
    private static final String PRODUCERS = """
            latex -interaction=batchmode document.tex && pdflatex -interaction=batchmode document.tex &&
            gnuplot -e "set terminal postscript eps color; set title 'Run 9876'; plot sin(x), cos(x)" >plot.eps
            """;

    /** Each sample, as often as it occurs among the figures of a page. */
    private static final List<String> MIX = List.of(("plot.eps ".repeat(7) + "document.pdf ".repeat(5)
                    + "document.dvi ".repeat(5) + "formula.tex formula.tex tikz.tex")
            .split(" "));

    /** With this, each line of Maven's log starts with the milliseconds since the start. */
    private static final String GOALS = "site package -Dorg.slf4j.simpleLogger.showDateTime=true";

    private static final Pattern STEP_STARTS =
            Pattern.compile("(?m)^(\\d+) \\[INFO] (?:--- texsvg\\S*:(\\w+) |Generating \"(Figures)\"|---)");

    /** The seconds of each step of one build, and its peak memory in MB. */
    private record Cost(double build, double figures, double gallery, double site, double zip, double megabytes) {
        double[] values() {
            return new double[] {build, figures, gallery, site, zip, megabytes};
        }
    }

    private static final List<String> ROWS = List.of(
            "The whole build", "`figures`", "The gallery", "`site`", "`package`: the zip", "Peak MB of the process");

    private GrowthBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path samples = makeSamples();
        List<MavenProject> projects =
                List.of(makeProject(SMALL, samples, arguments), makeProject(LARGE, samples, arguments));
        // The first build may download plugins.
        projects.get(0).build("site package -Dtexsvg.skip");
        List<List<Cost>> columns = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int round = 0; round < ROUNDS; round++) {
            for (int size = 0; size < 2; size++) {
                projects.get(size).clean();
                columns.get(size).add(measure(projects.get(size)));
                columns.get(2 + size).add(measure(projects.get(size)));
            }
        }
        System.out.println("| Seconds | Cold: 200 | 2,000 | Ratio | Unchanged: 200 | 2,000 | Ratio |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        for (int row = 0; row < ROWS.size(); row++) {
            System.out.println("| " + ROWS.get(row) + " | " + cells(columns.get(0), columns.get(1), row) + " | "
                    + cells(columns.get(2), columns.get(3), row) + " |");
        }
    }

    private static String cells(List<Cost> small, List<Cost> large, int row) {
        double one = median(small, row);
        double other = median(large, row);
        String cell = one < 100 ? "%.1f | " : "%.0f | ";
        return String.format(Locale.ROOT, cell + cell + "%.1f", one, other, other / one);
    }

    private static double median(List<Cost> rounds, int row) {
        return rounds.stream().mapToDouble(cost -> cost.values()[row]).sorted().toArray()[rounds.size() / 2];
    }

    /** A step lasts until the log announces the next one. */
    private static Cost measure(MavenProject project) throws IOException, InterruptedException {
        Run run = project.build(GOALS);
        Map<String, Double> seconds = new HashMap<>();
        String step = null;
        long start = 0;
        for (Matcher line = STEP_STARTS.matcher(Files.readString(project.file("run.log"))); line.find(); ) {
            long time = Long.parseLong(line.group(1));
            seconds.put(step, (time - start) / 1e3);
            step = line.group(2) == null ? line.group(3) : line.group(2);
            start = time;
        }
        return new Cost(
                run.seconds(),
                seconds.get("figures"),
                seconds.get("Figures"),
                seconds.get("site"),
                seconds.get("package"),
                run.megabytes());
    }

    private static Path makeSamples() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Benchmark.TARGET.resolve("growth-samples"));
        Files.writeString(folder.resolve("document.tex"), DOCUMENT);
        Files.writeString(folder.resolve("formula.tex"), FORMULA);
        Files.writeString(folder.resolve("tikz.tex"), TIKZ);
        Run.of(PRODUCERS, folder);
        return folder;
    }

    /** The figures of every other page have a folder of their own, and all the others share one. */
    private static MavenProject makeProject(int figures, Path samples, String[] arguments) throws IOException {
        MavenProject project = MavenProject.create("growth-" + figures, arguments, "figures", "site", "package");
        for (int page = 0; page < figures / FIGURES_PER_PAGE; page++) {
            StringBuilder text = new StringBuilder("# Chapter " + page + "\n");
            for (int i = 0; i < FIGURES_PER_PAGE; i++) {
                String number = Integer.toString(1000 + page * FIGURES_PER_PAGE + i);
                String name = "figures/" + (page % 2 == 0 ? "" : "chapter-" + page + "/") + number;
                String sample = Files.readString(samples.resolve(MIX.get(i)), ISO_8859_1);
                Path source = project.file("src/site/" + name + "-" + MIX.get(i));
                Files.writeString(source, sample.replace(NUMBER, number), ISO_8859_1);
                text.append("\n![Figure %s](%s-%s)\n"
                        .formatted(number, name, MIX.get(i).replaceFirst("\\w+$", "svg")));
            }
            Files.writeString(project.file("src/site/markdown/chapter-" + page + ".md"), text);
        }
        return project;
    }
}
