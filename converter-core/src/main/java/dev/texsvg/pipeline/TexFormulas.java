package dev.texsvg.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.ConversionException;
import dev.texsvg.Diagnostic;
import dev.texsvg.Formula;
import dev.texsvg.FormulaHtml;
import dev.texsvg.options.BoxSpec;
import dev.texsvg.options.Options;
import dev.texsvg.options.PageRanges;
import dev.texsvg.options.WebColor;
import dev.texsvg.read.TypesetFormula;
import dev.texsvg.read.formula.Labels;
import dev.texsvg.read.formula.LatexFormulas;
import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.system.process.ScratchFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Has real TeX typeset the formulas of a web page, in one run unless some are faulty. */
final class TexFormulas {
    private final Function<ResolvedRequest, OpenedDocument> opener;
    private final Path folder;
    private final List<Formula> formulas;
    private final Options options;
    private final Labels labels;
    private final Map<Integer, TypesetFormula> results = new TreeMap<>();
    private final Set<Path> filesRead = new HashSet<>();

    TexFormulas(Function<ResolvedRequest, OpenedDocument> opener, Path folder, List<Formula> formulas, Options given) {
        this.opener = opener;
        this.folder = folder;
        this.formulas = formulas;
        this.labels = new Labels(formulas);
        this.options = given.with(given.box().withSize(BoxSpec.MIN).withExact(true))
                .with(given.pages().withRanges(PageRanges.ALL))
                .with(given.output().withCurrentColor(WebColor.of(0)));
    }

    FormulaHtml convert() {
        List<Integer> sound = new ArrayList<>();
        for (int i = 0; i < formulas.size(); i++) {
            Optional<String> fault = labels.faultIn(formulas.get(i));
            if (fault.isPresent()) {
                results.put(i, new TypesetFormula.Failed(fault.get()));
            } else {
                sound.add(i);
            }
        }
        for (Optional<String> error = typeset(sound); error.isPresent(); error = typeset(sound)) {
            dropFirstFaulty(sound, error.get());
        }
        List<TypesetFormula> ordered = new ArrayList<>(results.values());
        return new InlineFormulas(formulas, ordered, options, filesRead);
    }

    /** TeX may notice a fault long after its formula, so the shortest start of the page that fails is searched for. */
    private void dropFirstFaulty(List<Integer> indexes, String errorOfAll) {
        int passing = -1;
        int failing = indexes.size();
        String error = errorOfAll;
        while (failing - passing > 1) {
            int count = (passing + failing) / 2;
            Optional<String> found = typeset(indexes.subList(0, count));
            if (found.isPresent()) {
                failing = count;
                error = found.get();
            } else {
                passing = count;
            }
        }
        if (failing == 0) {
            throw new ConversionException("TeX fails before the first formula: " + error);
        }
        results.put(indexes.remove(failing - 1), new TypesetFormula.Failed(error));
    }

    /** Stores the results of those formulas, or returns TeX's error. */
    private Optional<String> typeset(List<Integer> indexes) {
        List<Formula> chosen = indexes.stream().map(formulas::get).toList();
        List<String> warnings = Collections.synchronizedList(new ArrayList<>());
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path source = scratch.path().resolve("formulas.tex");
            String document = LatexFormulas.document(chosen, options.tex().preamble(), labels.needNumbers());
            AtomicFile.write(source, document.getBytes(UTF_8));
            ResolvedRequest request = new ResolvedRequest(
                    folder,
                    source,
                    "formulas",
                    options,
                    (all, page) -> source,
                    note -> {
                        if (note.severity() == Diagnostic.Severity.WARNING) {
                            warnings.add(note.text());
                        }
                    },
                    Optional.empty());
            try (OpenedDocument pages = opener.apply(request)) {
                if (pages.selectedPages().size() != indexes.size() + 1) {
                    return Optional.of("the formula does not fill exactly one page; remove its page break");
                }
                for (int i = 0; i < indexes.size(); i++) {
                    results.put(
                            indexes.get(i),
                            new TypesetFormula.Drawn(
                                    pages.frame(i + 1, new HashMap<>()), null, "", List.of(), List.copyOf(warnings)));
                    warnings.clear();
                }
                pages.filesRead().stream()
                        .filter(file -> !file.endsWith("formulas.tex"))
                        .forEach(filesRead::add);
            }
            return Optional.empty();
        } catch (ConversionException failure) {
            return Optional.of(failure.diagnostic().text());
        }
    }
}
