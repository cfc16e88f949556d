package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.SharedPages;
import dev.texsvg.read.dvi.DviDocument;
import dev.texsvg.read.pdf.TexPdfDocument;
import dev.texsvg.system.io.FileContent;
import dev.texsvg.system.io.Resources;
import dev.texsvg.texmf.FileSearch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Formulas with one preamble, which TeX typesets as the pages of one document. A formula of which TeX has anything to
 * say gets no page here. It is typeset alone, and so has its own errors and warnings.
 */
final class FormulaBatch {
    /** Bounds the memory of a batch, and the time that TeX takes for it. */
    private static final int MOST_FORMULAS = 500;

    /**
     * What TeX made.
     *
     * @param pageNumbers by the index of the formula
     */
    private record Output(SharedPages pages, Map<Integer, Integer> pageNumbers, FileSearch files) {}

    private final TexTask first;
    private final String preamble;
    private final List<String> bodies = new ArrayList<>();
    private @Nullable WaitingEngine engine;
    private boolean isTypeset;
    private @Nullable Output output;

    /** Makes an empty batch for formulas such as this one. */
    FormulaBatch(TexTask first) {
        this.first = first;
        this.preamble = first.text().preamble() + "\n" + Resources.text(FormulaBatch.class, "formula-batch.tex");
    }

    boolean isFull() {
        return bodies.size() == MOST_FORMULAS;
    }

    /** Returns the formula's index. */
    int add(TexInputText formula) {
        bodies.add("\\TexsvgNextFormula" + formula.bodyIn("TexsvgFormula"));
        return bodies.size() - 1;
    }

    /** Has TeX read the preamble while formulas are still added. The engine runs until {@link #typeset} is called. */
    synchronized void startEngine() {
        engine = newEngine();
    }

    /** Runs TeX, unless that has been done. */
    synchronized void typeset() {
        if (!isTypeset && bodies.size() > 1) {
            isTypeset = true;
            try {
                output = runWithoutFaulty();
            } catch (ConversionException reportedLater) {
                // Each formula that has a part in it meets the same fault when it is typeset alone.
            }
        }
    }

    /** The page of a formula, as a document of the formula's own job. */
    Optional<Document> open(int index, Job job, OutputNames names, Supplier<Optional<byte[]>> bytesAlone) {
        typeset();
        Output made = output;
        Integer page = made == null ? null : made.pageNumbers().get(index);
        if (made == null || page == null) {
            return Optional.empty();
        }
        job.files().addFilesReadBy(made.files());
        job.reporter()
                .detail(first.program().name() + " typesets it in one run of "
                        + made.pages().count() + " formulas");
        return Optional.of(new BatchedFormula(made.pages(), page, job, names, bytesAlone));
    }

    /** TeX stops at the first faulty formula, and then runs again without it. */
    private @Nullable Output runWithoutFaulty() {
        List<Integer> indexes =
                new ArrayList<>(IntStream.range(0, bodies.size()).boxed().toList());
        while (indexes.size() > 1) {
            try (WaitingEngine tex = engine == null ? newEngine() : engine) {
                engine = null;
                TexRun run = tex.run(document(indexes), tex.workspace());
                List<TexLog> parts = TexLog.readFormulas(tex.workspace().file(".log"));
                int reached = parts.size() - 1;
                if (run.succeeded() && reached == indexes.size() + 1) {
                    return outputOf(indexes, parts, run, tex.workspace());
                } else if (reached == 0 || reached > indexes.size()) {
                    return null;
                }
                indexes.remove(reached - 1);
            }
        }
        return null;
    }

    private WaitingEngine newEngine() {
        return WaitingEngine.start(first.withText(document(List.of())));
    }

    /** The note after the last formula tells its faults from those of the document's end. */
    private TexInputText document(List<Integer> indexes) {
        StringBuilder body = new StringBuilder("\\begin{document}\n");
        indexes.forEach(index -> body.append(bodies.get(index)));
        return new TexInputText(preamble, body + "\\TexsvgNextFormula\\end{document}\n", true);
    }

    private Output outputOf(List<Integer> indexes, List<TexLog> parts, TexRun run, Workspace workspace) {
        SharedPages pages = pagesIn(workspace);
        boolean isSound = !parts.get(0).hasFindings() && pages.count() == indexes.size();
        Map<Integer, Integer> pageNumbers = new HashMap<>();
        for (int page = 1; isSound && page <= indexes.size(); page++) {
            if (!parts.get(page).hasFindings()) {
                pageNumbers.put(indexes.get(page - 1), page);
            }
        }
        return new Output(pages, pageNumbers, installedFiles(run, workspace));
    }

    private SharedPages pagesIn(Workspace workspace) {
        byte[] bytes = FileContent.read(workspace.file(first.program().outputSuffix()));
        return first.program().writesPdf()
                ? TexPdfDocument.sharedPages(bytes, first.job())
                : DviDocument.sharedPages(bytes, first.job());
    }

    /**
     * The files that TeX has read.
     *
     * @throws ConversionException if one is the project's, which may stand in for a package whose commands we know
     */
    private FileSearch installedFiles(TexRun run, Workspace workspace) {
        FileSearch installed = new FileSearch(first.job().files().installation(), List.of(), List.of());
        for (Path file : run.files().inputs()) {
            if (workspace.sourceFolder().equals(file.getParent())) {
                throw new ConversionException("TeX has read " + file);
            }
            installed.admit(file);
        }
        return installed;
    }
}
