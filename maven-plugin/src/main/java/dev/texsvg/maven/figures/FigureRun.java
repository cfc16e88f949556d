package dev.texsvg.maven.figures;

import dev.texsvg.maven.model.ModuleLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one execution of the {@code figures} goal did in this build. It is kept in Maven's context for the plugin. */
public record FigureRun(ModuleLayout layout, OutputManifest manifest, List<SourceStatus> statuses) {
    /** Is told of each run if it is in that context. Only it gets the build, whose caches are too large to keep for all. */
    public interface Listener {
        void ran(FigureRun run, FigureBuild build);
    }

    public static List<FigureRun> allIn(Map<?, ?> context) {
        return context.values().stream()
                .filter(FigureRun.class::isInstance)
                .map(FigureRun.class::cast)
                .toList();
    }

    /** The project's files that its figures depend on beside their own sources, whether they exist or not. */
    public Stream<Path> includedFiles() {
        return SourceStatus.built(statuses).stream()
                .flatMap(built -> built.result().inputs().keySet().stream()
                        .map(layout::fileOf)
                        .filter(file -> !file.equals(built.source().file())))
                .filter(layout::owns);
    }
}
