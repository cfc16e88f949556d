package dev.texsvg.maven.figures;

import dev.texsvg.ConversionException;
import dev.texsvg.Diagnostic;
import dev.texsvg.maven.model.Picture;
import dev.texsvg.maven.model.Result;
import dev.texsvg.maven.model.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What became of one source. */
public sealed interface Outcome {

    Source source();

    /** Where a result came from. */
    enum Origin {
        CONVERTED,
        CACHED,
        FROZEN
    }

    /**
     * Its files are in place.
     *
     * @param notes what this build has to say, beyond the result's own warnings
     * @param written the files that were not there already
     */
    record Made(Source source, Origin origin, Result result, List<Diagnostic> notes, List<Path> written)
            implements Outcome {}

    /** It could not be converted, and its earlier files are untouched. */
    record Failed(Source source, ConversionException failure) implements Outcome {

        /** The line of the failure, if that lies in the source itself. */
        public Optional<Integer> line() {
            Matcher line = Pattern.compile("(?:^|[/\\\\])"
                            + Pattern.quote(String.valueOf(source.file().getFileName())) + ":(\\d{1,9})$")
                    .matcher(failure.diagnostic().place());
            return line.find() ? Optional.of(Integer.valueOf(line.group(1))) : Optional.empty();
        }
    }

    /** The pictures of all that were made. */
    static List<Picture> pictures(List<Outcome> outcomes) {
        return made(outcomes).stream()
                .flatMap(made -> made.result().pictures().stream())
                .toList();
    }

    static List<Made> made(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(Made.class::isInstance)
                .map(Made.class::cast)
                .toList();
    }

    static List<Failed> failed(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(Failed.class::isInstance)
                .map(Failed.class::cast)
                .toList();
    }
}
