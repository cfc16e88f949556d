package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.options.Options;
import dev.texsvg.read.Job;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts sources into a {@link Batch} for each preamble. TeX reads the preamble of the first batch of formulas meanwhile,
 * and typesets that batch in the background once the sorter is closed.
 */
final class BatchSorter implements AutoCloseable {
    /** Where a source stands, with the text and the options for which that holds. */
    record Place(Batch batch, int position, String text, Options options) {}

    private record Group(Batch batch, BatchRun.Setup setup, Vocabulary vocabulary) {}

    private record EarlyStart(Batch batch, Optional<WaitingEngine> engine) {}

    private final PreambleFormats formats;
    private final Set<String> changedCommands = ConcurrentHashMap.newKeySet();
    private final Map<BatchKind, Vocabulary> vocabularies = new EnumMap<>(BatchKind.class);
    private final Map<List<String>, Optional<Group>> groups = new HashMap<>();
    private final IdentityHashMap<Options, List<String>> readerFlags = new IdentityHashMap<>();
    private int count;
    private @Nullable EarlyStart early;

    BatchSorter(PreambleFormats formats) {
        this.formats = formats;
    }

    /** Gives nothing for a source that is to be typeset alone, such as a faulty one. */
    Optional<Place> add(Job job) {
        try {
            TexSource source = TexSource.read(job.file());
            if (source.isForMathJax(job.options().tex())
                    || job.options().animation().fps().isPresent()) {
                return Optional.empty();
            }
            RouteChoice choice = RouteChoice.of(job, source);
            if (source.isFragment() && Fragment.failsAsText(source)) {
                choice.learnOfFailure();
            }
            TexTask task = TexTask.of(job, source, choice.route());
            return BatchKind.of(task).flatMap(kind -> groupOf(task, kind)).flatMap(group -> add(task, group));
        } catch (ConversionException reportedLater) {
            // Its own conversion meets the same fault.
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        if (early != null) {
            early.batch().startOn(early.engine());
        }
    }

    private Optional<Place> add(TexTask task, Group group) {
        Optional<String> content = task.text().content();
        Optional<Set<String>> variables =
                content.flatMap(text -> group.vocabulary().variablesOf(TexSource.withoutComments(text)));
        if (variables.isEmpty()) {
            return Optional.empty();
        }
        BatchMember member = new BatchMember(count++, task, content.orElseThrow(), variables.get());
        if (group.batch().add(member) == 2 && early == null && group.setup().kind() == BatchKind.FORMULAS) {
            TexTask preamble = BatchRun.taskOf(group.setup(), List.of(member));
            early = new EarlyStart(group.batch(), WaitingEngine.start(preamble));
        }
        return Optional.of(new Place(
                group.batch(),
                member.position(),
                task.source().text(),
                task.job().options()));
    }

    private Optional<Group> groupOf(TexTask task, BatchKind kind) {
        Options options = task.job().options();
        List<String> key = new ArrayList<>(task.preambleKey());
        key.addAll(readerFlags.computeIfAbsent(options, BatchSorter::flagsForReader));
        return groups.computeIfAbsent(key, unused -> {
            BatchRun.Setup setup = new BatchRun.Setup(kind, formats, changedCommands);
            return vocabularies
                    .computeIfAbsent(kind, BatchKind::vocabulary)
                    .after(task.text().preambleCode(options.tex().preamble()))
                    .map(vocabulary -> new Group(new Batch(setup), setup, vocabulary));
        });
    }

    /** One reader serves a run. Its figures may differ in what is done with a page afterwards, such as a title. */
    private static List<String> flagsForReader(Options options) {
        Options defaults = Options.defaults();
        return options.with(defaults.output()).with(defaults.transform()).flags();
    }
}
