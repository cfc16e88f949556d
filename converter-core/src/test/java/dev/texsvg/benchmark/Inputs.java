package dev.texsvg.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Makes the benchmark's inputs with TeX and gnuplot. Sets of files have folders of their own, since Kpathsea lists the
 * working folder in every search, and a crowded one would slow the peers down.
 */
final class Inputs {
    private static final String FORMULA = """
            \\[ \\int_0^{NUMBER} e^{-x^2}\\,dx \\le \\frac{\\sqrt{\\pi}}{2} + \\sum_{k=1}^{NUMBER} \\frac{\\alpha_k}{k!} \\]
            """;
    private static final String FORMULA_DOCUMENT = """
            \\documentclass{article}\\usepackage{amsmath}\\pagestyle{empty}\\begin{document}
            %s\\end{document}
            """;

    /** With the option {@code tightpage}, dvisvgm would start Ghostscript and take longer. */
    private static final String PREVIEW_DOCUMENT = """
            \\documentclass{article}\\usepackage{amsmath,amssymb}\\usepackage[active]{preview}\\begin{document}
            %s\\end{document}
            """;

    private static final String TEXT = """
            \\documentclass{article}\\usepackage{amsmath,lipsum}\\newcount\\n\\begin{document}
            \\loop\\ifnum\\value{page}<300 \\advance\\n1 \\section{Part \\the\\n}
            {\\lipsum[1-3]} With $a_{\\the\\n}^2+b^2=c^2$ we \\emph{find}
            \\[ \\int_0^{\\the\\n} e^{-x^2}\\,dx \\le \\frac{\\sqrt{\\pi}}{2} + \\sum_{k=1}^n \\frac{\\alpha_k}{k!}. \\]
            \\repeat\\end{document}
            """;
    private static final String SURFACE = """
            set terminal postscript eps color; set output 'surface.eps'
            set samples 200; set isosamples 200; splot sin(x)*cos(y) with pm3d
            """;
    private static final String TORUS = """
            \\documentclass{article}\\usepackage{pst-solides3d}\\pagestyle{empty}\\begin{document}
            \\begin{pspicture}(-5,-4)(5,4)\\psset{viewpoint=50 40 30 rtp2xyz,Decran=50,lightsrc=viewpoint}
            \\psSolid[object=tore,r1=3,r0=1,ngrid=24 48,fillcolor=green!40,action=draw**]
            \\end{pspicture}\\end{document}
            """;
    private static final String MARBLING = """
            \\documentclass[pstricks]{standalone}\\usepackage{pst-marble}\\begin{document}\\begin{pspicture}(-4,-4)(4,4)
            \\psMarble[oversample=1,actions={0 0 700 700 0 colors 150 45 uniform-drops
            90 [8 100 25 tines] 20 200 30 rake 0 [8 100 25 tines] 20 200 30 rake}](8,8)
            \\end{pspicture}\\end{document}
            """;
    private static final String TIKZ = """
            \\documentclass[tikz]{standalone}\\usepackage{amsmath}\\usetikzlibrary{arrows.meta,positioning}
            \\begin{document}\\begin{tikzpicture}[>=Stealth]
            \\node[draw,circle] (a) {$x_{NUMBER}$}; \\node[draw,right=of a] (b) {step NUMBER};
            \\draw[->] (a) to[bend left] node[above] {$f$} (b);
            \\draw[blue] plot[domain=0:3,samples=30] (\\x,{sin(NUMBER*\\x*20)/2-1});
            \\end{tikzpicture}\\end{document}
            """;

    private static final String PRODUCERS = """
            gnuplot surface.gp &&
            ls formulas/*.tex | xargs -P2 -n1 latex -interaction=batchmode -output-directory=formulas &&
            ls text.tex torus.tex marbling.tex | xargs -P2 -n1 latex -interaction=batchmode &&
            ls text.tex figure.tex | xargs -P2 -n1 pdflatex -interaction=batchmode &&
            cp formulas/1.dvi formula.dvi &&
            rm formulas/*.tex formulas/*.aux formulas/*.log
            """;

    private Inputs() {}

    static String tikz(int number) {
        return numbered(TIKZ, number);
    }

    /** Makes them, unless an earlier run has. */
    static void provideIn(Path folder) throws IOException, InterruptedException {
        Path complete = folder.resolve("complete");
        if (!Files.exists(complete)) {
            writeSources(folder);
            Run.of(PRODUCERS, folder);
            Files.createFile(complete);
        }
    }

    private static void writeSources(Path folder) throws IOException {
        Path formulas = Files.createDirectories(folder.resolve("formulas"));
        Path fragments = Files.createDirectories(folder.resolve("fragments"));
        Path pictures = Files.createDirectories(folder.resolve("tikz"));
        for (int number = 1; number <= 300; number++) {
            Files.writeString(formulas.resolve(number + ".tex"), FORMULA_DOCUMENT.formatted(numbered(FORMULA, number)));
        }
        StringBuilder previews = new StringBuilder();
        for (int number = 1; number <= 200; number++) {
            String formula = numbered(FORMULA, number);
            Files.writeString(fragments.resolve(number + ".tex"), formula);
            previews.append("\\begin{preview}" + formula + "\\end{preview}\n");
        }
        Files.writeString(folder.resolve("preview-all.tex"), PREVIEW_DOCUMENT.formatted(previews));
        for (int number = 1; number <= 40; number++) {
            Files.writeString(pictures.resolve(number + ".tex"), tikz(number));
        }
        Files.writeString(folder.resolve("figure.tex"), tikz(1));
        Files.writeString(folder.resolve("text.tex"), TEXT);
        Files.writeString(folder.resolve("torus.tex"), TORUS);
        Files.writeString(folder.resolve("marbling.tex"), MARBLING);
        Files.writeString(folder.resolve("surface.gp"), SURFACE);
    }

    private static String numbered(String template, int number) {
        return template.replace("NUMBER", Integer.toString(number));
    }
}
