package dev.texsvg.read.tex;

import dev.texsvg.options.Options;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The sources that are about to be converted, each in its {@link Batch}. */
public final class Batches {
    /**
     * A figure that was typeset with others.
     *
     * @param job with the options that the source implies
     */
    public record Opened(Job job, Document document) {}

    private final Map<Path, BatchSorter.Place> places = new ConcurrentHashMap<>();

    Batches(Stream<Job> jobs, PreambleFormats formats) {
        try (BatchSorter sorter = new BatchSorter(formats)) {
            jobs.forEachOrdered(job ->
                    sorter.add(job).ifPresent(place -> places.put(job.file().normalize(), place)));
        }
    }

    /**
     * The job's figure, unless it is to be typeset alone. Many threads may ask at once.
     *
     * @param bytesAlone gives what {@link Document#sourceOf} would for the figure typeset alone
     */
    public Optional<Opened> open(Job job, TexSource source, Supplier<Optional<byte[]>> bytesAlone) {
        BatchSorter.Place place = places.remove(job.file().normalize());
        if (place == null
                || !place.text().equals(source.text())
                || !place.options().equals(job.options())) {
            return Optional.empty();
        }
        return place.batch().resultOf(place.position()).map(result -> {
            job.files().addInstalled(result.installedFiles());
            job.reporter().detail("it is typeset in one run with other figures");
            Options options = result.implied().addedTo(job.options());
            return new Opened(
                    new Job(job.file(), options, job.reporter(), job.files(), job.fonts()),
                    new BatchedDocument(result, bytesAlone));
        });
    }
}
