package dev.texsvg.maven.figures;

import static java.util.Objects.requireNonNull;

import dev.texsvg.ConversionException;
import dev.texsvg.ConversionRequest;
import dev.texsvg.Converter;
import dev.texsvg.Diagnostic;
import dev.texsvg.maven.io.TemporaryFolder;
import dev.texsvg.maven.model.FigureSource;
import dev.texsvg.maven.model.StoredFigures;
import dev.texsvg.maven.store.Digests;
import dev.texsvg.maven.store.FrozenFigures;
import dev.texsvg.maven.store.InputRecorder;
import dev.texsvg.options.Options;
import dev.texsvg.options.TexOptions;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One pass over a module's sources. Each comes from its frozen figure, or else the cache, or else the converter. */
public final class FigureBuild {

    /** What is done with frozen figures. */
    public enum FrozenPolicy {
        /** Fresh ones are used, and stale ones reported. */
        USE,
        /** Fresh ones are used, and stale ones are about to be replaced. */
        RENEW,
        /** All are about to be replaced. */
        IGNORE
    }

    /** What is left to do for a source once the frozen figures and the cache have been asked. */
    private sealed interface Step {}

    private record Done(SourceStatus status) implements Step {}

    /**
     * A source that is to be converted.
     *
     * @param staleness why its frozen figure cannot be used, if it has one
     */
    private record Due(FigureSource source, SourceConverter converter, String key, Optional<String> staleness)
            implements Step {}

    private final BuildSetup setup;
    private final FrozenPolicy frozen;
    private final OutputFolder outputFolder;
    private final Digests digests;
    private final InputRecorder inputs;
    private final SourceConverter converter;
    private final SourceConverter converterForFrozen;
    private final List<String> portableOptions;
    private final String commonKey;

    public FigureBuild(BuildSetup setup, Path folder, FrozenPolicy frozen) {
        this.setup = setup;
        this.frozen = frozen;
        this.outputFolder = new OutputFolder(folder, setup.layout());
        this.digests = new Digests(setup.layout());
        this.inputs = new InputRecorder(setup.layout(), digests);
        this.converter = new SourceConverter(setup.converter(), setup.layout(), setup.options(), inputs);
        this.converterForFrozen = new SourceConverter(setup.converter(), setup.layout(), insistingOnTex(setup), inputs);
        this.portableOptions = ProjectOptions.portable(setup.options());
        this.commonKey = setup.converter().toolchain(setup.options()).fingerprint() + Digests.ofPlugin();
    }

    /** Without TeX, MathJax would take a formula, and replace the frozen figure that TeX has made with another. */
    private static Options insistingOnTex(BuildSetup setup) {
        Options options = setup.options();
        return options.tex().engine().isPresent()
                        || setup.converter().toolchain(options).hasTex()
                ? options
                : options.with(options.tex().withEngine(TexOptions.Engine.PDFLATEX));
    }

    /** Tries every source, and gives the listener each status in the order of the sources. */
    public List<SourceStatus> run(Consumer<SourceStatus> listener) {
        List<FigureSource> sources = setup.scanner().scan();
        Map<String, List<FigureSource>> byName =
                sources.stream().collect(Collectors.groupingBy(source -> OutputFolder.fileKey(source.name())));
        ExecutorService threads = Executors.newFixedThreadPool(setup.threads());
        try {
            List<CompletableFuture<Step>> lookUps = new ArrayList<>();
            for (FigureSource source : sources) {
                List<FigureSource> sameName = byName.getOrDefault(OutputFolder.fileKey(source.name()), List.of());
                lookUps.add(CompletableFuture.supplyAsync(() -> lookUp(source, sameName), threads));
            }
            List<CompletableFuture<SourceStatus>> pending =
                    finish(lookUps.stream().map(CompletableFuture::join).toList(), threads);
            List<SourceStatus> statuses = new ArrayList<>();
            for (CompletableFuture<SourceStatus> future : pending) {
                SourceStatus status = future.join();
                listener.accept(status);
                statuses.add(status);
            }
            if (SourceStatus.built(statuses).stream()
                    .anyMatch(built -> built.origin() == SourceStatus.Origin.CONVERTED)) {
                setup.cache().trim();
            }
            return statuses;
        } finally {
            threads.shutdownNow();
        }
    }

    /** Converts and publishes one source that has been saved since this build ran, with a converter that is ready. */
    public SourceStatus convertAgain(FigureSource source, Converter ready) {
        try {
            converter.requireReadable(source);
            SourceConverter chosen = converterFor(setup.frozen().find(source, portableOptions));
            String key = keyOf(source, chosen, Digests.of(source.file()));
            return convert(source, key, chosen.using(ready), new ArrayList<>());
        } catch (RuntimeException failure) {
            return failed(source, failure);
        }
    }

    /** What the converter is asked for a source. */
    public ConversionRequest requestFor(FigureSource source) {
        return converter.requestFor(source);
    }

    private Step lookUp(FigureSource source, List<FigureSource> sameName) {
        try {
            for (FigureSource other : sameName) {
                if (!other.equals(source)) {
                    throw OutputFolder.clash(setup.layout(), source, other, source.name() + ".svg");
                }
            }
            converter.requireReadable(source);
            return lookUp(source);
        } catch (RuntimeException failure) {
            return new Done(failed(source, failure));
        }
    }

    private Step lookUp(FigureSource source) {
        FrozenFigures.State state = frozen == FrozenPolicy.IGNORE
                ? new FrozenFigures.Absent()
                : setup.frozen().find(source, portableOptions);
        if (state instanceof FrozenFigures.Fresh fresh) {
            return new Done(
                    publish(source, fresh.stored(), SourceStatus.Origin.FROZEN, List.of())
                            .orElseThrow(
                                    () -> new ConversionException(
                                            "its frozen figure names media that the project lacks; run mvn texsvg:freeze -Dtexsvg.refreeze")));
        }
        Optional<String> staleness = state instanceof FrozenFigures.Stale stale && frozen == FrozenPolicy.USE
                ? Optional.of("its frozen figure is stale, since " + stale.reason() + "; run mvn texsvg:freeze")
                : Optional.empty();
        SourceConverter chosen = converterFor(state);
        Due due = new Due(source, chosen, keyOf(source, chosen, digests.remembered(placeOf(source))), staleness);
        return setup.cache()
                .find(due.key(), source, digests)
                .flatMap(cached -> publish(source, cached, SourceStatus.Origin.CACHED, notesOn(due)))
                .<Step>map(Done::new)
                .orElse(due);
    }

    private SourceConverter converterFor(FrozenFigures.State state) {
        return frozen == FrozenPolicy.USE && state instanceof FrozenFigures.Absent ? converter : converterForFrozen;
    }

    /** Starts the conversions that are due. Each converter learns of all its sources first, so that they share runs of TeX. */
    private List<CompletableFuture<SourceStatus>> finish(List<Step> steps, Executor threads) {
        Map<SourceConverter, List<FigureSource>> sources = new HashMap<>();
        for (Step step : steps) {
            if (step instanceof Due due) {
                sources.computeIfAbsent(due.converter(), unused -> new ArrayList<>())
                        .add(due.source());
            }
        }
        Map<SourceConverter, SourceConverter> expecting = new HashMap<>();
        sources.forEach((chosen, its) -> expecting.put(chosen, chosen.expecting(its)));
        return steps.stream()
                .map(step -> step instanceof Due due
                        ? CompletableFuture.supplyAsync(
                                () -> finish(due, requireNonNull(expecting.get(due.converter()))), threads)
                        : CompletableFuture.completedFuture(((Done) step).status()))
                .toList();
    }

    private SourceStatus finish(Due due, SourceConverter expecting) {
        try {
            return convert(due.source(), due.key(), expecting, notesOn(due));
        } catch (ConversionException failure) {
            return failed(
                    due.source(),
                    due.staleness()
                            .filter(unused -> !setup.converter()
                                    .toolchain(setup.options())
                                    .hasTex())
                            .map(staleness -> new ConversionException(
                                    placeOf(due.source()),
                                    staleness + " on a machine with TeX, and commit the result",
                                    failure))
                            .orElse(failure));
        } catch (RuntimeException fault) {
            return failed(due.source(), fault);
        }
    }

    private SourceStatus failed(FigureSource source, RuntimeException failure) {
        if (failure instanceof ConversionException expected) {
            return new SourceStatus.Failed(source, expected.at(placeOf(source)));
        }
        String text = "texsvg itself failed (" + failure + "); run Maven with -X for the details to report";
        return new SourceStatus.Failed(source, new ConversionException(placeOf(source), text, failure));
    }

    private List<Diagnostic> notesOn(Due due) {
        List<Diagnostic> notes = new ArrayList<>();
        due.staleness()
                .ifPresent(staleness -> notes.add(new Diagnostic(
                        Diagnostic.Severity.WARNING, placeOf(due.source()), staleness + " and commit the result")));
        return notes;
    }

    private String keyOf(FigureSource source, SourceConverter chosen, String digest) {
        return Digests.of(List.of(commonKey, chosen.optionsKey(), placeOf(source), source.path(), digest));
    }

    private String placeOf(FigureSource source) {
        return setup.layout().nameOf(source.file());
    }

    private SourceStatus convert(FigureSource source, String key, SourceConverter chosen, List<Diagnostic> notes) {
        Instant start = Instant.now();
        try (TemporaryFolder scratch =
                TemporaryFolder.in(setup.options().input().scratchFolder().orElse(setup.workFolder()))) {
            StoredFigures stored = chosen.convert(source, scratch.path(), notes);
            try {
                if (!inputs.savedSince(start, stored.result())) {
                    setup.cache().store(key, stored);
                }
            } catch (ConversionException unwritable) {
                notes.add(new Diagnostic(Diagnostic.Severity.DETAIL, "", "not cached: " + unwritable.getMessage()));
            }
            return publish(source, stored, SourceStatus.Origin.CONVERTED, notes)
                    .orElseThrow(
                            () -> new ConversionException("a media file changed while it was copied; build again"));
        }
    }

    private Optional<SourceStatus> publish(
            FigureSource source, StoredFigures stored, SourceStatus.Origin origin, List<Diagnostic> notes) {
        return outputFolder
                .publish(source, stored)
                .map(written -> new SourceStatus.Built(source, origin, stored.result(), List.copyOf(notes), written));
    }
}
