package dev.texsvg.pipeline;

import dev.texsvg.Conversion;
import dev.texsvg.Diagnostic;
import dev.texsvg.Figure;
import dev.texsvg.options.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A finished conversion. */
public record Result(
        List<Figure> figures, List<Diagnostic> diagnostics, Options options, Set<Path> filesRead, boolean neededTex)
        implements Conversion {}
