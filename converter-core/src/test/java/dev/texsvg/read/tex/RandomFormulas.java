package dev.texsvg.read.tex;

import dev.texsvg.system.io.Resources;
import java.util.List;
import java.util.Random;

/** Makes sources of one formula each: ordinary ones, ones that try to reach their neighbours, and faulty ones. */
final class RandomFormulas {
    static final String PREAMBLE = "--preamble=\\usepackage{amsmath,amssymb,bm,xcolor}\\newcommand\\R{\\mathbb{R}}";

    /** Each would change a later formula of the same run, or stop that run. */
    static final List<String> HOSTILE = List.of(
            "$\\gdef\\alpha{LEAK}\\gdef\\R{LEAK}x$",
            "$x\\setcounter{equation}{41}\\global\\thinmuskip=30mu$",
            "$x\\global\\catcode`\\^=12 \\global\\catcode`x=14$",
            "$\\fontdimen8\\textfont2=20pt \\frac12$",
            "$x$ ^^5cglobal^^5clet^^5cfrac^^5cbinom",
            "$x$ \\color{red} y",
            "$x$\n{",
            "$x$\n}",
            "$x\n^2^3$",
            "\\[ \\left( x\n\\]",
            "$\\sqrt[3 x$",
            "$x$ \\phantom",
            "$x\\nonumber$ \\mbox",
            "$x$ \\end{document}",
            "$\\mathfrak{\\Phi}$",
            "$\\text{日}$");

    private static final List<String> FRAMES = List.of(
            "$@ \\text{\\small if $@$}$",
            "\\(@\\) and \\textbf{text}",
            "% texsvg: --zoom=2\n\n$$@$$ % why",
            "\\[\n@\n\\]",
            "\\begin{equation}@\\end{equation}",
            "\\begin{align} @ &= @ \\\\ &< @ \\tag{a} \\\\ @ \\end{align}",
            "\\begin{multline} @ \\\\ @ \\end{multline}",
            "y_1 + @");

    private static final List<String> TERMS = List.of(
            "\\frac{@}{@}",
            "\\sqrt{@}",
            "{@}^{@}",
            "\\left( @ \\right)",
            "\\bigl[ @ \\Bigr]",
            "\\mathbf{b}\\mathsf{s}\\mathtt{t} + @",
            "\\mathit{i}\\mathfrak{g}\\mathcal{C} = @",
            "\\boldsymbol{\\alpha}\\bm{x} @",
            "\\text{\\Large so} @",
            "\\textcolor{blue}{@}",
            "\\sum_{k=1}^n @",
            "\\begin{pmatrix} @ & 1 \\\\ 0 & @ \\end{pmatrix}",
            "\\underbrace{@}_{\\dots}");

    private static final List<String> ATOMS = List.of("x", "\\alpha", "42", "\\R", "\\sin t", "\\leqslant", "β");

    private final Random random;

    RandomFormulas(long seed) {
        this.random = new Random(seed);
    }

    /** The commands of a section of the vocabulary. */
    static List<String> listed(String section) {
        String list = Resources.text(BatchKind.class, "batch/formulas.txt");
        return List.of(list.split("# " + section + "\n")[1].split("\n\n")[0].split("\\s+"));
    }

    String ordinary() {
        return filled(pick(FRAMES), 2);
    }

    private String filled(String pattern, int depth) {
        StringBuilder text = new StringBuilder();
        for (char c : pattern.toCharArray()) {
            text.append(c != '@' ? c : depth == 0 ? pick(ATOMS) + " " : filled(pick(TERMS), depth - 1));
        }
        return text.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
