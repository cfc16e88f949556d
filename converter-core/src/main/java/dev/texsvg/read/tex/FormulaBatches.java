package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.options.Options;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sources that are about to be converted, sorted into a {@link FormulaBatch} for each preamble. */
public final class FormulaBatches {
    /**
     * A formula that was typeset with others.
     *
     * @param job with the options that a formula implies
     */
    public record Opened(Job job, Document document) {}

    /** Where a source stands, with the text and the options for which that holds. */
    private record Place(FormulaBatch batch, int index, String text, Options options) {}

    private final Map<Path, Place> places;

    private FormulaBatches(Map<Path, Place> places) {
        this.places = places;
    }

    /**
     * TeX reads the preamble of the first batch while the other sources are sorted, and then goes on in the background. A
     * source that is no formula, or a faulty one, is left to its own conversion.
     */
    public static FormulaBatches of(Stream<Job> jobs) {
        Sorter sorter = new Sorter();
        try {
            jobs.forEachOrdered(sorter::add);
        } finally {
            if (sorter.started != null) {
                sorter.started.start();
            }
        }
        return new FormulaBatches(sorter.places);
    }

    /**
     * The job's formula, unless it is to be typeset alone. Many threads may ask at once.
     *
     * @param bytesAlone gives what {@link Document#sourceOf} would for the formula typeset alone
     */
    public Optional<Opened> open(Job job, TexSource source, Supplier<Optional<byte[]>> bytesAlone) {
        Place place = places.remove(job.file().normalize());
        if (place == null
                || !place.text().equals(source.text())
                || !place.options().equals(job.options())) {
            return Optional.empty();
        }
        return place.batch().resultOf(place.index()).map(result -> {
            job.files().addInstalled(result.installedFiles());
            job.reporter().detail("it is typeset in one run with other formulas");
            Options cropped = BatchReader.optionsOfFormula(job.options());
            return new Opened(
                    new Job(job.file(), cropped, job.reporter(), job.files(), job.fonts()),
                    new BatchedFormula(result, bytesAlone));
        });
    }

    private static final class Sorter {
        private final Map<Path, Place> places = new ConcurrentHashMap<>();
        private final FormulaVocabulary standard = FormulaVocabulary.standard();
        private final Map<List<String>, Optional<FormulaVocabulary>> vocabularies = new HashMap<>();
        private final Map<List<String>, FormulaBatch> batches = new HashMap<>();
        private final IdentityHashMap<Options, List<String>> readerFlags = new IdentityHashMap<>();
        private @Nullable FormulaBatch started;

        void add(Job job) {
            try {
                TexSource source = TexSource.read(job.file());
                formulaOf(job, source).ifPresent(this::add);
            } catch (ConversionException reportedLater) {
                // Its own conversion meets the same fault.
            }
        }

        private void add(TexTask formula) {
            Job job = formula.job();
            TexSource source = formula.source();
            List<String> key = new ArrayList<>(formula.preambleKey());
            key.addAll(readerFlags.computeIfAbsent(job.options(), Sorter::flagsForReader));
            Optional<FormulaVocabulary> vocabulary = vocabularies.computeIfAbsent(
                    key,
                    unused -> standard.after(
                            Fragment.setupOf(source, job.options().tex().preamble())));
            if (vocabulary.isEmpty() || !vocabulary.get().covers(Fragment.bodyOf(source))) {
                return;
            }
            FormulaBatch batch = batches.compute(
                    key, (unused, last) -> last == null || last.isFull() ? new FormulaBatch(formula) : last);
            int index = batch.add(formula.text());
            places.put(job.file().normalize(), new Place(batch, index, source.text(), job.options()));
            if (started == null && index > 0) {
                started = batch;
                batch.loadPreamble();
            }
        }

        /** One reader serves a batch. Its formulas may differ in what is done with a page afterwards, such as a title. */
        private static List<String> flagsForReader(Options options) {
            Options defaults = Options.defaults();
            return options.with(defaults.output()).with(defaults.transform()).flags();
        }

        private static Optional<TexTask> formulaOf(Job job, TexSource source) {
            if (!source.isFragment()
                    || source.isForMathJax(job.options().tex())
                    || job.options().animation().fps().isPresent()) {
                return Optional.empty();
            }
            RouteChoice choice = RouteChoice.of(job, source);
            if (Fragment.failsAsText(source)) {
                choice.learnOfFailure();
            }
            // The other engines put fonts into their output, where each formula's glyphs would depend on the rest.
            return Optional.of(TexTask.of(job, source, choice.route()))
                    .filter(task -> task.program().family() == TexProgram.Family.PDFTEX
                            && task.text().croppedToInk()
                            && task.canStartEarly());
        }
    }
}
