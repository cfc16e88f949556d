package dev.texsvg.benchmark;

import java.util.List;

/**
 * One job, as shell commands for both programs. They run in the folder of the inputs and write into {@code out}.
 *
 * @param ours uses {@code $TEXSVG}
 * @param goal the speed-up that texsvg is to reach
 */
record Workload(String name, String theirs, String ours, double goal, int rounds) {
    static final List<Workload> ALL = List.of(
            alike("formula", "--no-fonts -o out/%f formula-1.dvi", 0.7, 21),
            new Workload(
                    "300-files",
                    "ls formula-*.dvi | xargs -P2 -n1 dvisvgm --no-fonts -o out/%f",
                    "\"$TEXSVG\" --no-fonts -o out/%f formula-*.dvi",
                    15,
                    3),
            alike("300-pages", "--no-fonts --page=1- -o out/%f-%p text.dvi", 3, 5),
            alike("300-pages-woff2", "--font-format=woff2 --page=1- -o out/%f-%p text.dvi", 3, 3),
            alike("pm3d", "--no-fonts --eps -o out/%f surface.eps", 1.5, 5),
            alike("torus", "--no-fonts -o out/%f torus.dvi", 1, 5),
            alike("marbling", "--no-fonts -o out/%f marbling.dvi", 1, 3),
            new Workload(
                    "40-tikz",
                    "ls tikz-*.tex | sed s/.tex// | xargs -P2 -I@ sh -c 'latex -output-directory=out @.tex"
                            + " && dvisvgm --no-fonts --bbox=papersize -o out/%f out/@.dvi'",
                    "XDG_CACHE_HOME=$PWD/out/cache \"$TEXSVG\" -o out/%f tikz-*.tex",
                    2,
                    3));

    private static Workload alike(String name, String arguments, double goal, int rounds) {
        return new Workload(name, "dvisvgm " + arguments, "\"$TEXSVG\" " + arguments, goal, rounds);
    }
}
