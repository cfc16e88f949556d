package dev.texsvg.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Times {@code mvn site} on 500 different formulas against the same site with the goal skipped. Maven gets the arguments. */
public final class FormulaBenchmark {
    private static final int PAGES = 25;
    private static final int FORMULAS_PER_PAGE = 20;
    private static final int ROUNDS = 3;
    private static final String SITE_ALONE = "site -Dtexsvg.skip";

    /** As in a library's documentation, most are short. N becomes a number, so that no two are the same. */
    private static final List<String> SHAPES = List.of(
            "\\(x_{N}\\)",
            "\\(\\alpha \\in [0, N]\\)",
            "\\(O(n^{N} \\log n)\\)",
            "\\(f(x) = a x^2 + b x + N\\)",
            "\\(\\sqrt{\\sigma^2 / N}\\)",
            "\\(\\|\\vec{v}\\| \\le N \\epsilon\\)",
            "\\(P(X \\le N)\\)",
            "\\[\\bar{x} = \\frac{1}{N} \\sum_{i=1}^{N} w_i x_i\\]",
            "\\[\\int_0^\\infty t^{N} e^{-t} \\, dt = \\Gamma(N + 1)\\]",
            "\\[R = \\begin{pmatrix} \\cos N\\theta &amp; -\\sin\\theta \\\\ \\sin\\theta &amp; \\cos\\theta \\end{pmatrix}\\]");

    private interface Preparation {
        void run() throws IOException, InterruptedException;
    }

    private FormulaBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        MavenProject project = MavenProject.create("formula-benchmark", arguments, "formulas");
        writePages(project);
        project.build(SITE_ALONE);
        System.out.println("| Workload | Seconds more than the site alone | Goal | Seconds | Peak MB |");
        System.out.println("| --- | --- | --- | --- | --- |");
        measure("empty-cache", 12, project, project::clean);
        measure("unchanged", 1, project, () -> {});
    }

    private static void measure(String name, int goal, MavenProject project, Preparation preparation)
            throws IOException, InterruptedException {
        Run[][] rounds = new Run[ROUNDS][];
        for (int i = 0; i < ROUNDS; i++) {
            preparation.run();
            Run alone = project.build(SITE_ALONE);
            preparation.run();
            rounds[i] = new Run[] {alone, project.build("site")};
        }
        Arrays.sort(rounds, Comparator.comparingDouble(pair -> pair[1].seconds() - pair[0].seconds()));
        Run[] median = rounds[ROUNDS / 2];
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %d | %.1f | %.0f |%n",
                name,
                median[1].seconds() - median[0].seconds(),
                goal,
                median[1].seconds(),
                median[1].megabytes());
    }

    private static void writePages(MavenProject project) throws IOException {
        for (int page = 0; page < PAGES; page++) {
            StringBuilder text = new StringBuilder("<document><body><section name=\"Formulas\">\n");
            for (int i = page * FORMULAS_PER_PAGE; i < (page + 1) * FORMULAS_PER_PAGE; i++) {
                text.append("<p>Take " + SHAPES.get(i % SHAPES.size()).replace("N", Integer.toString(i)) + ".</p>\n");
            }
            Files.writeString(
                    project.file("src/site/xdoc/page-" + page + ".xml"), text + "</section></body></document>\n");
        }
    }
}
