package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
    private final Vocabulary formulas = BatchKind.FORMULAS.vocabulary();
    private final Vocabulary pictures = BatchKind.PICTURES.vocabulary();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$\\frac{α}{2}\\,\\left\\{ x \\right.\\ y$",
                "\\begin{align*} a &= \\begin{pmatrix} 1 \\\\ 2 \\end{pmatrix} \\end{align*}",
                "\\[ \\text{\\alphaé} \\]"
            })
    void coversAnOrdinaryFormula(String formula) {
        assertThat(formulas.variablesOf(formula)).contains(Set.of());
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
        assertThat(formulas.variablesOf(formula)).isEmpty();
    }

    @Test
    void learnsTheMacrosThatAPreambleMakesOfKnownWords() {
        Vocabulary vocabulary = formulas.after("""
                        \\usepackage[T1]{fontenc}\\usepackage{amsmath, bm}
                        \\newcommand{\\norm}[1]{\\lVert #1\\rVert}\\def\\R{\\mathbb R}
                        \\DeclareMathOperator*\\argmax{arg\\,max}\\newcommand\\RR{\\R^2}
                        """).orElseThrow();

        assertThat(vocabulary.variablesOf("$\\argmax\\norm\\RR$")).contains(Set.of());
        assertThat(formulas.variablesOf("$\\R$")).isEmpty();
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
        assertThat(formulas.after(preamble)).isEmpty();
    }

    @Test
    void leavesTheUnlistedCommandsOfAPictureAndItsPreambleToTex() {
        Vocabulary vocabulary = pictures.after("""
                        \\documentclass[tikz, border={1pt, 2pt}, varwidth=true]{standalone}
                        \\usetikzlibrary{arrows.meta, calc,}\\pgfmathsetmacro{\\size}{2}
                        \\tikzset{a/.code={\\def\\inner{1}}}
                        """).orElseThrow();

        assertThat(vocabulary.variablesOf("\\tikz \\foreach \\x in {\\size} \\draw \\pgfmathresult \\gdef;"))
                .contains(Set.of("\\draw", "\\gdef", "\\inner", "\\x"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\documentclass{article}",
                "\\documentclass[preview]{standalone}",
                "\\documentclass[border={1,2},convert]{standalone}",
                "\\usepackage{pgfplots}",
                "\\usetikzlibrary{calc,external}",
                "\\usetikzlibrary[external]{}"
            })
    void trustsNoPictureAfterAnUnknownClassPackageOrLibrary(String preamble) {
        assertThat(pictures.after(preamble)).isEmpty();
    }
}
