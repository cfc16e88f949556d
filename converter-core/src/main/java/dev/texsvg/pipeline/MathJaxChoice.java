package dev.texsvg.pipeline;

import dev.texsvg.ConversionException;
import dev.texsvg.Formula;
import dev.texsvg.options.TexOptions.Engine;
import dev.texsvg.page.Color;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.TypesetFormula;
import dev.texsvg.read.formula.FormulaDocument;
import dev.texsvg.read.formula.FormulaSource;
import dev.texsvg.read.formula.MathJax;
import dev.texsvg.read.tex.TexSource;
import dev.texsvg.read.tex.Typesetter;
import dev.texsvg.system.io.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Gives a {@code .tex} source to MathJax if that engine is named, or if it is a formula and the machine has no TeX. */
final class MathJaxChoice {
    private MathJaxChoice() {}

    /** The typeset formula, or nothing if the source is for TeX. */
    static Optional<Document> open(Job job, TexSource text, Supplier<MathJax> mathJax) {
        Optional<Engine> named = text.engine(job.options().tex());
        if (named.isPresent()
                ? named.get() != Engine.MATHJAX
                : Typesetter.isInstalled(job.files().installation().environment())) {
            return Optional.empty();
        }
        Optional<FormulaSource> source = FormulaSource.parse(TextFile.read(job.file()));
        if (named.isPresent()) {
            Formula formula = source.map(FormulaSource::formula)
                    .orElseThrow(
                            () -> new ConversionException("MathJax converts a source that is one formula and no more;"
                                    + " leave only that in the file, or choose TeX with --engine=pdflatex"));
            return Optional.of(typeset(formula, job, mathJax.get()));
        }
        return source.filter(FormulaSource::looksLikeFormula)
                .map(found -> inPlaceOfTex(found.formula(), job, mathJax.get()));
    }

    private static Document inPlaceOfTex(Formula formula, Job job, MathJax mathJax) {
        try {
            Document document = typeset(formula, job, mathJax);
            job.reporter()
                    .warn(
                            "TeX is not on the PATH, so MathJax typesets this formula; to choose it for good, set --engine=mathjax");
            return document;
        } catch (ConversionException failure) {
            throw new ConversionException(
                    "",
                    failure.diagnostic().text() + " (MathJax read this formula, since TeX is not on the PATH;"
                            + " for TeX, install TeX Live or MiKTeX)",
                    failure);
        }
    }

    private static Document typeset(Formula formula, Job job, MathJax mathJax) {
        TypesetFormula result =
                mathJax.typeset(List.of(formula), Color.BLACK, job.options()).get(0);
        if (result instanceof TypesetFormula.Failed failed) {
            throw new ConversionException(failed.text());
        }
        return new FormulaDocument((TypesetFormula.Drawn) result, job);
    }
}
