package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * One run of TeX, in which figures are the pages of one document. A figure of which TeX or the reader has anything to say
 * gets no result here. It is typeset alone, and so has its own errors and warnings.
 */
final class BatchRun {
    /**
     * What runs have in common.
     *
     * @param changedCommands the text of each {@link Note#CHANGED} so far, in a set for many threads
     */
    record Setup(BatchKind kind, PreambleFormats formats, Set<String> changedCommands) {}

    private final Setup setup;
    private final List<BatchMember> members;
    private final TexTask task;

    BatchRun(Setup setup, List<BatchMember> members) {
        this.setup = setup;
        this.members = members;
        this.task = taskOf(setup, members);
    }

    /** What TeX is given for these figures. It differs from theirs only after the preamble, so all share a format. */
    static TexTask taskOf(Setup setup, List<BatchMember> members) {
        StringBuilder body = new StringBuilder(setup.kind().texCode())
                .append("\\begin{document}\n\\TexsvgBeginBatch{")
                .append(String.join(",\n", setup.changedCommands()))
                .append("}\n");
        for (int number = 1; number <= members.size(); number++) {
            BatchMember member = members.get(number - 1);
            body.append("\\TexsvgBeginFigure{" + number + "}{" + String.join("", member.variables()) + "}")
                    .append(member.content())
                    .append("\\TexsvgEndFigure{" + number + "}\n");
        }
        TexTask first = members.get(0).task();
        return first.withText(first.text().withBody(body + "\\end{document}\n"));
    }

    /**
     * Hands over the results as they are read, and returns the figures that deserve another run.
     *
     * @param engine one that waits with this preamble; it is closed here
     */
    List<BatchMember> typeset(Optional<WaitingEngine> engine, BiConsumer<BatchMember, BatchResult> results) {
        try (Workspace workspace = engine.isPresent()
                ? engine.get().workspace()
                : new Workspace(task.job(), task.program(), task.source())) {
            TexRun run = engine.isPresent()
                    ? engine.get().run(task.text(), workspace)
                    : new TexPasses(task, workspace).runOnce(setup.formats());
            List<TexLog> logs = run.log().figures();
            if (logs.isEmpty() || logs.size() > members.size() || run.log().hasFindings()) {
                return List.of();
            }
            logs.forEach(log -> setup.changedCommands().addAll(log.notes(Note.CHANGED)));
            if (logs.get(logs.size() - 1).pageCount().isEmpty()) {
                // TeX stops at the first error, and then leaves no pages.
                List<BatchMember> others = new ArrayList<>(members);
                others.remove(logs.size() - 1);
                return others;
            } else if (run.succeeded()) {
                read(run, workspace, results);
            }
            return members.subList(logs.size(), members.size());
        } catch (ConversionException reportedLater) {
            // Each figure that has a part in it meets the same fault when it is typeset alone.
            return List.of();
        } finally {
            engine.ifPresent(WaitingEngine::close);
        }
    }

    private void read(TexRun run, Workspace workspace, BiConsumer<BatchMember, BatchResult> results) {
        try (BatchReader reader = new BatchReader(task, run, workspace)) {
            int lastPage = 0;
            List<TexLog> logs = run.log().figures();
            for (int i = 0; i < logs.size(); i++) {
                BatchMember member = members.get(i);
                int pages = logs.get(i).pageCount().orElseThrow();
                lastPage += pages;
                if (pages == 1 && !logs.get(i).hasFindings()) {
                    reader.read(lastPage).ifPresent(result -> results.accept(member, result));
                }
            }
        }
    }
}
