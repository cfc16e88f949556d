package dev.texsvg.pipeline;

import dev.texsvg.Diagnostic;
import dev.texsvg.options.Options;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.tex.Batches;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One input to convert, with the defaults of its request filled in.
 *
 * @param folder the working folder, as an absolute path
 * @param file absolute, or relative to the working folder
 * @param name what messages call the input
 * @param options before the figure's own flags
 * @param batches in which the input may have a place
 */
public record ResolvedRequest(
        Path folder,
        Path file,
        String name,
        Options options,
        OutputNames names,
        Consumer<Diagnostic> sink,
        Optional<Batches> batches) {

    ResolvedRequest withNames(OutputNames otherNames) {
        return new ResolvedRequest(folder, file, name, options, otherNames, sink, batches);
    }

    /** The request for another file, such as a frame. */
    ResolvedRequest forFile(Path other, String otherName, Options otherOptions) {
        return new ResolvedRequest(folder, other, otherName, otherOptions, names, sink, batches);
    }
}
