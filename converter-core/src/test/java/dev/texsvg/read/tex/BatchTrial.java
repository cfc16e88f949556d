package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.Conversion;
import dev.texsvg.ConversionException;
import dev.texsvg.ConversionRequest;
import dev.texsvg.Converter;
import dev.texsvg.Diagnostic;
import dev.texsvg.Figure;
import dev.texsvg.options.Options;
import dev.texsvg.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Converts the sources of one folder together and alone. */
final class BatchTrial {
    /** All that a user gets of a source: the SVG or the error, the warnings, and the project's files that it read. */
    record Result(String text, List<Diagnostic> warnings, Set<Path> ownFiles) {}

    final Converter alone = Converter.create();

    /** The sources that have shared a run. */
    final List<Path> batched = Collections.synchronizedList(new ArrayList<>());

    private final Path folder;

    BatchTrial(Path folder) {
        Tools.require("latex");
        this.folder = folder;
    }

    List<Path> write(List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> Tools.write(folder.resolve(i + ".tex"), texts.get(i)))
                .toList();
    }

    Converter expecting(List<Path> files, Options options) {
        return alone.expecting(
                files.stream().map(file -> ConversionRequest.of(file, options)).toList());
    }

    List<Result> convert(Converter chosen, List<Path> files, Options options) {
        return files.parallelStream()
                .map(file -> convert(chosen, file, options))
                .toList();
    }

    Result convert(Converter chosen, Path file, Options options) {
        try {
            Conversion conversion = chosen.convert(file, options);
            if (conversion.diagnostics().stream().anyMatch(said -> said.text().contains("in one run"))) {
                batched.add(file);
            }
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            for (Figure figure : conversion.figures()) {
                figure.writeTo(svg);
            }
            return new Result(
                    svg.toString(UTF_8),
                    conversion.diagnostics().stream()
                            .filter(said -> said.severity() == Diagnostic.Severity.WARNING)
                            .toList(),
                    conversion.filesRead().stream()
                            .filter(read -> read.startsWith(folder))
                            .collect(Collectors.toSet()));
        } catch (ConversionException | IOException failure) {
            return new Result(failure.getMessage(), List.of(), Set.of());
        }
    }
}
