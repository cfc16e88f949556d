package dev.texsvg.maven;

import dev.texsvg.maven.figures.FigureBuild;
import dev.texsvg.maven.figures.Ledger;
import dev.texsvg.maven.figures.Outcome;
import dev.texsvg.maven.figures.Workshop;
import dev.texsvg.maven.model.Layout;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Converts the sources that have changed into SVG files for the site. */
@Mojo(
        name = "figures",
        defaultPhase = LifecyclePhase.PRE_SITE,
        threadSafe = true,
        configurator = GroupConfigurator.NAME)
public final class FiguresMojo extends ConvertingMojo {

    /** The folder of generated resources, which the site plugin copies into the site. */
    @Parameter(
            property = "texsvg.outputDirectory",
            defaultValue = "${project.build.directory}/generated-site/resources")
    private File outputDirectory;

    /** The figures' folder within the site. */
    @Parameter(property = "texsvg.sitePath", defaultValue = "figures")
    private String sitePath;

    /** The rendered site, from which the figures of deleted sources are removed too. */
    @Parameter(property = "texsvg.siteDirectory", defaultValue = "${project.reporting.outputDirectory}")
    private File siteDirectory;

    @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true, required = true)
    private String execution;

    private final BuildContext buildContext;

    @Inject
    FiguresMojo(BuildContext buildContext) {
        this.buildContext = buildContext;
    }

    @Override
    void run() {
        Workshop workshop = workshop();
        Path resources = outputDirectory.toPath().normalize();
        String path = Layout.slashed(Path.of(sitePath.replaceFirst("^/+", "")).normalize());
        List<Outcome> outcomes = build(workshop, resources.resolve(path), FigureBuild.Frozen.USE);

        Path file = Ledger.fileOf(workFolder(), execution);
        Optional<Ledger> earlier = Ledger.read(file);
        Ledger ledger = new Ledger(
                resources.toString(),
                path.isEmpty() ? "" : path + "/",
                workshop.layout().sources().toString(),
                Ledger.surviving(earlier.map(Ledger::pictures).orElse(List.of()), outcomes));
        List<Path> removed = earlier.map(old -> old.removeAllBut(ledger, siteDirectory.toPath()))
                .orElse(List.of());
        if (earlier.isPresent() || !outcomes.isEmpty()) {
            ledger.write(file);
        }
        IdeMarkers.update(buildContext, outcomes, removed);
        BuildLog.requireSuccess(outcomes);
    }
}
