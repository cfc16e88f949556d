package dev.texsvg.maven.watch;

import dev.texsvg.maven.figures.FigureRun;
import dev.texsvg.maven.figures.SourceStatus;
import dev.texsvg.maven.lifecycle.SiteGoals;
import dev.texsvg.maven.lifecycle.SitePlugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Serves the current project's site, and builds it again whenever one of its files is saved. */
public final class SitePreview {

    /** Which reports the site has. */
    public enum Reports {
        /** This plugin's alone, after every save. Others may take minutes, and run the tests. */
        OWN,
        /** All, but only when the whole site is rendered. */
        ALL
    }

    private final SiteGoals goals;
    private final List<SiteGoals.Binding> preparing;
    private final Log log;
    private final SitePlugin sitePlugin;
    private final PreviewSite site;
    private final Map<String, Object> context;
    private final WatchedFiles watched;
    private final QuickPictures quickPictures = new QuickPictures();

    /** The goals of {@code preparing} run before the pages are rendered. */
    public SitePreview(SiteGoals goals, List<SiteGoals.Binding> preparing, Reports reports, Log log) {
        MavenProject project = goals.session().getCurrentProject();
        this.goals = goals;
        this.preparing = preparing;
        this.log = log;
        this.sitePlugin = new SitePlugin(goals.session(), project);
        this.site = new PreviewSite(goals, sitePlugin, reports);
        this.watched = new WatchedFiles(Path.of(project.getBuild().getDirectory()));
        this.context = goals.session().getPluginContext(goals.plugin(), project);
    }

    /**
     * Runs until the thread is interrupted.
     *
     * @param portProperty the property with which the user chooses another port
     */
    public void serve(int port, String portProperty) {
        try (watched;
                quickPictures;
                PreviewServer server = new PreviewServer(port, portProperty, site.folder())) {
            log.info("Open " + server.url() + " in a browser; Ctrl-C ends the preview");
            watched.add(sitePlugin.sources());
            context.put(FigureRun.Listener.class.getName(), quickPictures);
            Set<Path> changed = Set.of();
            while (true) {
                build(changed, server);
                quickPictures.prepare(changed);
                changed = watched.awaitChanges();
                server.showPictures(quickPictures.convert(changed));
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }

    private void build(Set<Path> changed, PreviewServer server) {
        List<String> errors = new ArrayList<>();
        context.values().removeIf(FigureRun.class::isInstance);
        for (SiteGoals.Binding binding : preparing) {
            int failed = failedSources().size();
            try {
                goals.run(binding, Map.of());
            } catch (MojoExecutionException failure) {
                // A source that failed is shown with its lines instead.
                if (failedSources().size() == failed) {
                    errors.add(PreviewSite.explanation(failure));
                }
            }
        }
        List<FigureRun> runs = FigureRun.allIn(context);
        // Nothing is ever taken off the list, since a source that failed does not say what it read.
        runs.stream().flatMap(SitePreview::inputsOf).forEach(watched::add);
        List<Path> figureFolders =
                runs.stream().map(run -> run.layout().sources()).toList();
        server.update(() -> {
            errors.addAll(site.update(changed, figureFolders));
            return PreviewPage.of(runs, errors, sitePlugin.locales());
        });
        failedSources().forEach(failed -> log.error(failed.failure().getMessage()));
        errors.forEach(log::error);
    }

    private List<SourceStatus.Failed> failedSources() {
        return FigureRun.allIn(context).stream()
                .flatMap(run -> SourceStatus.failed(run.statuses()).stream())
                .toList();
    }

    private static Stream<Path> inputsOf(FigureRun run) {
        return Stream.concat(Stream.of(run.layout().sources()), run.includedFiles());
    }
}
