package dev.texsvg.maven.watch;

import dev.texsvg.ConversionException;
import dev.texsvg.ConversionRequest;
import dev.texsvg.Converter;
import dev.texsvg.FigureReader;
import dev.texsvg.SourceFiles;
import dev.texsvg.maven.figures.FigureBuild;
import dev.texsvg.maven.figures.FigureRun;
import dev.texsvg.maven.figures.SourceStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Converts a source as soon as it is saved, with a converter that is warm and a TeX that has read the preamble. The
 * goals run afterwards, and find the result in the cache.
 */
final class QuickPictures implements FigureRun.Listener, AutoCloseable {
    /** An author works on a few figures at a time, and each waiting TeX takes memory. */
    private static final int WAITING_SOURCES = 3;

    private record Execution(FigureRun run, FigureBuild build) {}

    /** Those of the goal {@code figures} since the last save. */
    private final List<Execution> executions = new ArrayList<>();

    private Converter converter = Converter.create();
    private boolean isWarm;

    @Override
    public void ran(FigureRun run, FigureBuild build) {
        executions.add(new Execution(run, build));
    }

    /** Converts the file if it alone was saved and is a known source, and returns the addresses of its new pictures. */
    List<String> convert(Set<Path> changed) {
        List<String> addresses = new ArrayList<>();
        for (Execution execution : executions) {
            FigureRun run = execution.run();
            for (SourceStatus status : run.statuses()) {
                if (changed.equals(Set.of(status.source().file()))
                        && execution.build().convertAgain(status.source(), converter)
                                instanceof SourceStatus.Built built) {
                    built.result()
                            .pictures()
                            .forEach(picture -> addresses.add(run.manifest().sitePath() + picture.name()));
                }
            }
        }
        executions.clear();
        return addresses;
    }

    /** Gets ready for the next save, after a build that those files have caused. */
    void prepare(Set<Path> changed) {
        // A loaded preamble knows the files that it has read, but not those that it has looked for in vain.
        if (executions.stream()
                .flatMap(execution -> execution.run().includedFiles())
                .anyMatch(changed::contains)) {
            close();
            converter = Converter.create();
            isWarm = false;
        }
        List<ConversionRequest> requests = lastSaved();
        converter.standBy(requests);
        if (!isWarm && !requests.isEmpty()) {
            isWarm = true;
            warmUp(requests.get(0));
            converter.standBy(requests);
        }
    }

    @Override
    public void close() {
        converter.standBy(List.of());
    }

    private List<ConversionRequest> lastSaved() {
        record SavedSource(long time, ConversionRequest request) {}
        List<SavedSource> sources = new ArrayList<>();
        for (Execution execution : executions) {
            FigureRun run = execution.run();
            for (SourceStatus status : run.statuses()) {
                Path file = status.source().file();
                if (SourceFiles.isTex(file)) {
                    sources.add(new SavedSource(
                            file.toFile().lastModified(), execution.build().requestFor(status.source())));
                }
            }
        }
        return sources.stream()
                .sorted(Comparator.comparingLong(SavedSource::time).reversed())
                .limit(WAITING_SOURCES)
                .map(SavedSource::request)
                .toList();
    }

    /** Has the classes and the fonts loaded, which a build from the cache never does. */
    private void warmUp(ConversionRequest request) {
        try (FigureReader reader = converter.open(request, ignored -> {})) {
            reader.read(reader.selectedPages().get(0)).writeTo(OutputStream.nullOutputStream());
        } catch (ConversionException | IOException reportedByTheBuild) {
            // It was only a rehearsal.
        }
    }
}
