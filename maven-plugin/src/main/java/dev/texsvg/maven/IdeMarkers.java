package dev.texsvg.maven;

import dev.texsvg.Diagnostic;
import dev.texsvg.maven.figures.Outcome;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.codehaus.plexus.build.BuildContext;

/** Tells an IDE which files a build changed, and marks each failure in its source. */
final class IdeMarkers {

    private IdeMarkers() {}

    static void update(BuildContext context, List<Outcome> outcomes, List<Path> removed) {
        removed.forEach(file -> context.refresh(file.toFile()));
        for (Outcome outcome : outcomes) {
            File source = outcome.source().file().toFile();
            context.removeMessages(source);
            if (outcome instanceof Outcome.Made made) {
                made.written().forEach(file -> context.refresh(file.toFile()));
            } else if (outcome instanceof Outcome.Failed failed) {
                Diagnostic error = failed.failure().diagnostic();
                String text = failed.line().isPresent() ? error.text() : error.toString();
                context.addMessage(source, failed.line().orElse(1), 1, text, BuildContext.SEVERITY_ERROR, null);
            }
        }
    }
}
