package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.Converter;
import dev.texsvg.options.Options;
import dev.texsvg.read.tex.BatchTrial.Result;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureBatchTest {
    private static final String PREAMBLE = """
            \\usepackage{amsmath,amssymb,tikz}\\usetikzlibrary{arrows.meta,backgrounds,calc,fadings,patterns,turtle}
            \\newcommand\\blot[1]{\\foreach \\x in {1,2} \\fill[#1] (\\x,rnd) circle (0.3);}
            """;

    /** Each changes something global in PGF or LaTeX, which another would show. */
    private static final List<String> STATEMENTS = List.of(
            "\\node[draw] (a) at (1,1) {$\\mathbf a\\mathfrak{g}$};",
            "\\node[name prefix=p-] (a) {p};",
            "\\node (a) {q}; \\draw[name prefix=p-] (a) -- (1,1);",
            "\\coordinate (a) at (2,0); \\draw let \\p1=(a) in (0,0) -- (\\x1,1);",
            "\\node[font=\\small] {$x^2 \\mathsf s$}; \\node at (0,1) {{\\boldmath$y$}};",
            "\\blot{red,opacity=0.5}",
            "\\pgfmathsetseed{7} \\blot{blue,opacity=0.25}",
            "\\draw[turtle={forward,right=30,forward}];",
            "\\draw[-{Stealth[round]},line width=2pt] (0,0) -- (1,2);",
            "\\shade[ball color=green] (0,0) circle (1);",
            "\\fill[path fading=east] (0,0) rectangle (2,1);",
            "\\pgfdeclarepatternformonly{own}{\\pgfpointorigin}{\\pgfpoint{4pt}{4pt}}{\\pgfpoint{4pt}{4pt}}"
                    + "{\\pgfpathcircle{\\pgfpoint{2pt}{2pt}}{1pt}\\pgfusepath{fill}} \\fill[pattern=own] circle (1);",
            "\\fill[pattern=bricks] (0,0) rectangle (1,1);",
            "\\begin{scope}[on background layer] \\fill[yellow] (0,0) circle (1); \\end{scope}",
            "\\matrix[column sep=2mm] { \\node{b}; & \\node{c}; \\\\ };",
            "\\newcount\\n \\advance\\n 1 \\newcounter{m} \\stepcounter{m} \\stepcounter{page} \\node {\\the\\n\\them\\arabic{page}};",
            "\\tikzset{every node/.style=red} \\def\\blot#1{} \\node {d};");

    /** Each would change a later picture of the same run, stop that run, or live on an earlier picture. */
    private static final List<String> HOSTILE = List.of(
            "\\gdef\\blot#1{} \\node {x};",
            "\\global\\catcode`\\;=12 \\setcounter{page}{9} \\node {x};",
            "\\node {x}; {",
            "\\node {x}; \\ifnum 1=1 ",
            "\\node {x}; \\ifnum 1=2 ",
            "\\node {x};\n\\draw (0,0) -- (a);",
            "\\node {$\\mathfrak{\\Phi}$};",
            "\\node {x}; \\end{tikzpicture}\\begin{tikzpicture} \\node {y};",
            "\\tikzset{remember picture} \\node at (current page.center) {x};");

    @TempDir
    Path folder;

    private BatchTrial trial;

    @BeforeEach
    void startTrial() {
        trial = new BatchTrial(folder);
    }

    @Test
    void eachDocumentOfARandomBatchIsAsItIsAlone() {
        Random random = new Random(1);
        List<String> ordinary =
                Stream.generate(() -> document(statements(random))).limit(24).toList();
        List<String> texts = new ArrayList<>(ordinary);
        HOSTILE.forEach(statement -> texts.add(document(statement)));
        Collections.shuffle(texts, random);
        List<Path> files = trial.write(texts);
        Options options = Options.defaults();

        List<Result> together = trial.convert(inFullRuns(files, ordinary.get(0), options), files, options);

        assertThat(trial.batched)
                .containsExactlyInAnyOrderElementsOf(files.stream()
                        .filter(file -> ordinary.contains(texts.get(files.indexOf(file))))
                        .toList());
        assertThat(together).isEqualTo(trial.convert(trial.alone, files, options));
        int faulty = texts.indexOf(document("\\node {x};\n\\draw (0,0) -- (a);"));
        assertThat(together.get(faulty).text()).contains(faulty + ".tex:6:", "No shape named `a'");
    }

    /** In the second round TeX knows what to set back, so no run ends early. */
    @Test
    void aFragmentLeavesNothingToTheNext() {
        List<String> texts = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            STATEMENTS.forEach(statement -> texts.addAll(Collections.nCopies(2, picture(statement))));
        }
        texts.add(texts.size() - 1, picture("\\draw (0,0) -- (a);"));
        texts.add(texts.size() - 2, picture(STATEMENTS.get(0)));
        List<Path> files = trial.write(texts);
        Options options = Options.defaults().with("--preamble=" + PREAMBLE);
        Converter expecting = inFullRuns(files, texts.get(0), options);

        List<String> results = files.stream()
                .map(file -> trial.convert(expecting, file, options).text())
                .toList();

        assertThat(trial.batched).hasSize(files.size() - 1);
        assertThat(results.get(files.size() - 2)).contains("No shape named `a'");
        for (int i = 0; i < files.size(); i++) {
            int first = texts.indexOf(texts.get(i));
            assertThat(results.get(i))
                    .isEqualTo(
                            i > first
                                    ? results.get(first)
                                    : trial.convert(trial.alone, files.get(i), options)
                                            .text());
        }
    }

    /** LaTeX loads it at the sizes that it has noted for the math fonts, and those notes are set back. */
    @Test
    void eachPictureFindsAMathAlphabet() {
        String text = picture("\\node {$\\mathfrak g$};");
        List<Path> files = trial.write(Collections.nCopies(8, text));
        Options options = Options.defaults();

        List<Result> together = trial.convert(inFullRuns(files, text, options), files, options);

        assertThat(trial.batched).hasSameSizeAs(files);
        assertThat(together.stream().map(Result::text))
                .containsOnly(trial.convert(trial.alone, files.get(0), options).text());
    }

    /** Announces spare sources too, so that the runs are as long on a machine with many processors. */
    private Converter inFullRuns(List<Path> files, String spare, Options options) {
        List<Path> announced = new ArrayList<>(files);
        for (int i = 0; i < 10 * Runtime.getRuntime().availableProcessors(); i++) {
            announced.add(Tools.write(folder.resolve("spare-" + i + ".tex"), spare));
        }
        return trial.expecting(announced, options);
    }

    private static String statements(Random random) {
        List<String> all = new ArrayList<>(STATEMENTS);
        Collections.shuffle(all, random);
        return String.join("\n", all.subList(0, 3));
    }

    private static String picture(String statements) {
        return "\\begin{tikzpicture}\n" + statements + "\n\\end{tikzpicture}\n";
    }

    private static String document(String statements) {
        return "\\documentclass[tikz,border={1pt 2pt}]{standalone}" + PREAMBLE + "\\begin{document}\n"
                + picture(statements) + "\\end{document} % \\end{document}\n";
    }
}
