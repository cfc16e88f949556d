package dev.texsvg.benchmark;

import java.util.List;

/**
 * One job, as shell commands for texsvg and for its fastest peer. They run in the folder of the inputs and write into
 * {@code out}.
 *
 * @param ours uses {@code $TEXSVG}
 * @param goal the speed-up that texsvg is to reach, or 0 for a row that only informs
 */
record Workload(String name, Peer peer, String ours, double goal, int rounds) {
    /** The programs that a practised user would run instead, and the command that does so. */
    record Peer(String name, String command) {}

    private static final Peer PREVIEW = new Peer(
            "latex once, dvisvgm once",
            "latex -interaction=batchmode -output-directory=out preview-all.tex"
                    + " && dvisvgm --no-fonts --page=1- -o out/%f-%p out/preview-all.dvi");

    static final List<Workload> ALL = List.of(
            likeDvisvgm("formula", "--no-fonts -o out/%f formula.dvi", 1, 61),
            new Workload(
                    "300-files",
                    new Peer(
                            "dvisvgm, two at a time", "ls formulas/*.dvi | xargs -P2 -n1 dvisvgm --no-fonts -o out/%f"),
                    texsvg("--no-fonts -o out/%f formulas/*.dvi"),
                    15,
                    3),
            likeDvisvgm("300-pages", "--no-fonts --page=1- -o out/%f-%p text.dvi", 6, 9),
            likeDvisvgm("300-pages-woff2", "--font-format=woff2 --page=1- -o out/%f-%p text.dvi", 3, 3),
            likeDvisvgm("pm3d", "--no-fonts --eps -o out/%f surface.eps", 1.5, 5),
            likeDvisvgm("torus", "--no-fonts -o out/%f torus.dvi", 1, 5),
            likeDvisvgm("marbling", "--no-fonts -o out/%f marbling.dvi", 1, 3),
            new Workload(
                    "pdf-figure",
                    new Peer("pdftocairo", "pdftocairo -svg figure.pdf out/figure.svg"),
                    texsvg("-o out/%f figure.pdf"),
                    0,
                    21),
            new Workload(
                    "300-pdf-pages",
                    new Peer("mutool draw", "mutool draw -q -o out/text-%d.svg text.pdf"),
                    texsvg("--page=1- -o out/%f-%p text.pdf"),
                    1.5,
                    21),
            new Workload("200-formulas", PREVIEW, texsvg("--engine=latex -o out/%f fragments/*.tex"), 1.5, 21),
            new Workload("200-formulas-pdf", PREVIEW, texsvg("--engine=pdflatex -o out/%f fragments/*.tex"), 1.5, 21),
            new Workload(
                    "40-tikz",
                    new Peer(
                            "pdflatex and pdftocairo, two at a time",
                            "ls tikz | sed s/.tex// | xargs -P2 -I@ sh -c 'pdflatex -interaction=batchmode"
                                    + " -output-directory=out tikz/@.tex && pdftocairo -svg out/@.pdf out/@.svg'"),
                    texsvg("-o out/%f tikz/*.tex"),
                    2.5,
                    5));

    private static Workload likeDvisvgm(String name, String arguments, double goal, int rounds) {
        return new Workload(name, new Peer("dvisvgm", "dvisvgm " + arguments), texsvg(arguments), goal, rounds);
    }

    private static String texsvg(String arguments) {
        return "\"$TEXSVG\" " + arguments;
    }
}
