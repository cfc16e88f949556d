package dev.texsvg.maven;

import dev.texsvg.ConversionException;
import dev.texsvg.Diagnostic;
import dev.texsvg.maven.figures.Outcome;
import dev.texsvg.maven.model.Layout;
import dev.texsvg.maven.model.Picture;
import dev.texsvg.maven.model.Sizes;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.maven.plugin.logging.Log;

/** Words a build for Maven's log: a line for each converted source, and a summary. */
final class BuildLog {

    private final Log log;
    private final long start = System.nanoTime();

    BuildLog(Log log) {
        this.log = log;
    }

    /** Fails with the message of every source that failed. */
    static void requireSuccess(List<Outcome> outcomes) {
        List<String> messages = Outcome.failed(outcomes).stream()
                .map(failed -> String.valueOf(failed.failure().getMessage()))
                .toList();
        if (!messages.isEmpty()) {
            throw new ConversionException(
                    count(messages.size(), "source") + " could not be converted:\n" + String.join("\n", messages));
        }
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    void report(Outcome outcome) {
        if (outcome instanceof Outcome.Failed failed) {
            log.debug(failed.failure());
        } else if (outcome instanceof Outcome.Made made) {
            List<Picture> pictures = made.result().pictures();
            if (made.origin() == Outcome.Origin.CONVERTED) {
                String names = pictures.get(0).name()
                        + (pictures.size() > 1
                                ? " to " + pictures.get(pictures.size() - 1).name()
                                : "");
                log.info(made.source().path() + " -> " + names + " ("
                        + Sizes.of(pictures.stream().mapToLong(Picture::size).sum()) + ")");
            }
            pictures.stream()
                    .flatMap(picture -> picture.companions().stream())
                    .distinct()
                    .forEach(companion ->
                            log.info(made.source().path() + ": " + companion.name() + " (" + Sizes.of(companion.size())
                                    + ") is copied beside the figure, since it is larger than --max-embed"));
            made.result().warnings().forEach(this::print);
            made.notes().forEach(this::print);
        }
    }

    void summarize(List<Outcome> outcomes, Layout layout) {
        if (outcomes.isEmpty()) {
            log.info("No figures in " + layout.nameOf(layout.sources()));
            return;
        }
        StringJoiner parts = new StringJoiner(", ");
        for (Outcome.Origin origin : Outcome.Origin.values()) {
            long number = Outcome.made(outcomes).stream()
                    .filter(made -> made.origin() == origin)
                    .count();
            if (number > 0) {
                parts.add(number + " " + origin.name().toLowerCase(Locale.ROOT));
            }
        }
        if (!Outcome.failed(outcomes).isEmpty()) {
            parts.add(Outcome.failed(outcomes).size() + " failed");
        }
        log.info(String.format(
                Locale.ROOT,
                "%s: %s (%.2f s)",
                count(outcomes.size(), "source"),
                parts,
                (System.nanoTime() - start) / 1e9));
    }

    private void print(Diagnostic diagnostic) {
        switch (diagnostic.severity()) {
            case ERROR, WARNING -> log.warn(diagnostic.toString());
            case MESSAGE -> log.info(diagnostic.toString());
            case DETAIL -> log.debug(diagnostic.toString());
        }
    }
}
