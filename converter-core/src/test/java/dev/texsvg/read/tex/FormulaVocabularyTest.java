package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaVocabularyTest {
    private final FormulaVocabulary standard = FormulaVocabulary.standard();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$\\frac{α}{2}\\,\\left\\{ x \\right.\\ y$",
                "\\begin{align*} a &= \\begin{pmatrix} 1 \\\\ 2 \\end{pmatrix} \\end{align*}",
                "\\[ \\text{\\alphaé} \\]"
            })
    void coversAnOrdinaryFormula(String formula) {
        assertThat(standard.covers(formula)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$\\gdef\\alpha{b}$",
                "$\\stepcounter{equation}$",
                "$^^5cgdef$",
                "$x$\\color{red}",
                "$\\alphabet$",
                "${x$",
                "$}x{$",
                "$x$\\end{document}",
                "\\begin{gdef}\\end{gdef}",
                "\\begin\\alpha{align}\\end\\alpha{align}",
                "\\begin{align} x",
                "\\begin{align}{\\end{align}}",
                "$x$\\begin",
                "$x$\\"
            })
    void leavesOutWhatMayReachTheNextFormula(String formula) {
        assertThat(standard.covers(formula)).isFalse();
    }

    @Test
    void learnsTheMacrosThatAPreambleMakesOfKnownWords() {
        FormulaVocabulary vocabulary = standard.after("""
                        \\usepackage[T1]{fontenc}\\usepackage{amsmath, bm}
                        \\newcommand{\\norm}[1]{\\lVert #1\\rVert}\\def\\R{\\mathbb R}
                        \\DeclareMathOperator*\\argmax{arg\\,max}\\newcommand\\RR{\\R^2}
                        """).orElseThrow();

        assertThat(vocabulary.covers("$\\argmax\\norm\\RR$")).isTrue();
        assertThat(standard.covers("$\\R$")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\usepackage{amsmath,hyperref}",
                "\\input{_macros}",
                "\\renewcommand\\alpha{\\stepcounter{page}}",
                "\\newcommand\\unused{\\def\\gdef{}}",
                "\\let\\alpha\\gdef"
            })
    void trustsNoWordAfterAnyOtherPreamble(String preamble) {
        assertThat(standard.after(preamble)).isEmpty();
    }
}
