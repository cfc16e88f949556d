package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.page.Box;
import dev.texsvg.page.Page;
import dev.texsvg.system.io.Resources;
import dev.texsvg.system.process.Daemons;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Formulas with one preamble, which TeX typesets as the pages of one document. A formula of which TeX or the reader has
 * anything to say gets no result here. It is typeset alone, and so has its own errors and warnings.
 */
final class FormulaBatch {
    /** Bounds the memory of a batch, and the time that TeX takes for it. */
    private static final int MOST_FORMULAS = 500;

    /**
     * A formula's page.
     *
     * @param installedFiles those of the TeX installation that it may depend on
     */
    record Result(Page page, Box ink, Set<Path> installedFiles) {}

    private record Member(String text, CompletableFuture<Optional<Result>> result) {}

    private final TexTask first;
    private final String preamble;
    private final List<Member> members = new ArrayList<>();
    private @Nullable WaitingEngine early;
    private boolean isStarted;

    /** Makes an empty batch for formulas such as this one. */
    FormulaBatch(TexTask first) {
        this.first = first;
        this.preamble = first.text().preamble() + "\n" + Resources.text(FormulaBatch.class, "formula-batch.tex");
    }

    boolean isFull() {
        return members.size() == MOST_FORMULAS;
    }

    /** Returns the formula's index. */
    int add(TexInputText formula) {
        members.add(new Member("\\TexsvgNextFormula" + formula.bodyIn("TexsvgFormula"), new CompletableFuture<>()));
        return members.size() - 1;
    }

    /** Has TeX read the preamble while formulas are still added. It waits until {@link #start} is called. */
    void loadPreamble() {
        early = newEngine();
    }

    /** Has the formulas typeset and read in the background, unless that has begun. */
    synchronized void start() {
        if (!isStarted) {
            isStarted = true;
            Daemons.start("texsvg-batch", this::run);
        }
    }

    /** Waits for a formula's page. Later ones are read meanwhile. */
    Optional<Result> resultOf(int index) {
        start();
        return members.get(index).result().join();
    }

    /** TeX stops at the first faulty formula, and then runs again without it. */
    private void run() {
        try {
            List<Member> remaining = new ArrayList<>(members);
            while (remaining.size() > 1) {
                try (WaitingEngine engine = early == null ? newEngine() : early) {
                    early = null;
                    TexRun run = engine.run(document(remaining), engine.workspace());
                    List<TexLog> parts = TexLog.readFormulas(engine.workspace().file(".log"));
                    int reached = parts.size() - 1;
                    if (run.succeeded() && reached == remaining.size() + 1) {
                        read(remaining, parts, new BatchReader(first, run, engine.workspace()));
                        return;
                    } else if (reached == 0 || reached > remaining.size()) {
                        return;
                    }
                    remaining.remove(reached - 1).result().complete(Optional.empty());
                }
            }
        } catch (ConversionException reportedLater) {
            // Each formula that has a part in it meets the same fault when it is typeset alone.
        } finally {
            members.forEach(member -> member.result().complete(Optional.empty()));
        }
    }

    private static void read(List<Member> typeset, List<TexLog> parts, BatchReader reader) {
        try (reader) {
            for (int page = 1; page <= typeset.size() && !parts.get(0).hasFindings(); page++) {
                typeset.get(page - 1)
                        .result()
                        .complete(parts.get(page).hasFindings() ? Optional.empty() : Optional.of(reader.read(page)));
            }
        }
    }

    private WaitingEngine newEngine() {
        return WaitingEngine.start(first.withText(document(List.of())));
    }

    /** The note after the last formula tells its faults from those of the document's end. */
    private TexInputText document(List<Member> formulas) {
        StringBuilder body = new StringBuilder("\\begin{document}\n");
        formulas.forEach(formula -> body.append(formula.text()));
        return new TexInputText(preamble, body + "\\TexsvgNextFormula\\end{document}\n", true);
    }
}
