package dev.texsvg.maven;

import dev.texsvg.maven.figures.BuildSetup;
import dev.texsvg.maven.figures.FigureBuild;
import dev.texsvg.maven.figures.FigureRun;
import dev.texsvg.maven.figures.OutputManifest;
import dev.texsvg.maven.figures.SiteAddresses;
import dev.texsvg.maven.figures.SourceStatus;
import dev.texsvg.maven.lifecycle.SitePlugin;
import dev.texsvg.maven.model.ModuleLayout;
import dev.texsvg.maven.pages.SiteFinisher;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

    private final BuildContext buildContext;

    @Inject
    FiguresMojo(BuildContext buildContext) {
        this.buildContext = buildContext;
    }

    @Override
    void run() {
        String execution = mojoExecution().getExecutionId();
        Path resources = outputDirectory.toPath().normalize();
        String path =
                ModuleLayout.slashed(Path.of(sitePath.replaceFirst("^/+", "")).normalize());
        BuildSetup setup = setup(resources.resolve(path));
        SitePlugin sitePlugin = new SitePlugin(session(), project());
        FigureBuild build = new FigureBuild(setup, resources.resolve(path), FigureBuild.FrozenPolicy.USE);
        List<SourceStatus> converted = build(build, setup.layout());

        Path file = OutputManifest.fileOf(workFolder(), execution);
        Optional<OutputManifest> earlier = OutputManifest.read(file);
        OutputManifest manifest = new OutputManifest(
                resources.toString(),
                path.isEmpty() ? "" : path + "/",
                setup.layout().sources().toString(),
                OutputManifest.picturesAfter(
                        earlier.map(OutputManifest::pictures).orElse(List.of()), converted),
                sitePlugin.locales());
        List<Path> removed = earlier.map(old -> old.removeAllBut(manifest, siteDirectory.toPath()))
                .orElse(List.of());
        if (earlier.isPresent() || !converted.isEmpty()) {
            manifest.write(file);
        }
        Path ownResources = sitePlugin.sources().resolve("resources");
        manifest.copyToLocales(ownResources);
        if (!removed.isEmpty() && siteDirectory.isDirectory()) {
            new SiteFinisher(siteDirectory.toPath(), workFolder(), getLog()::warn).expirePagesThatLackFigures();
        }

        Map<String, Object> context =
                session().getPluginContext(mojoExecution().getMojoDescriptor().getPluginDescriptor(), project());
        context.remove(execution);
        SiteAddresses addresses = new SiteAddresses(setup.layout(), manifest, ownResources, FigureRun.allIn(context));
        List<SourceStatus> statuses = converted.stream().map(addresses::check).toList();
        FigureRun run = new FigureRun(setup.layout(), manifest, statuses);
        context.put(execution, run);
        if (context.get(FigureRun.Listener.class.getName()) instanceof FigureRun.Listener listener) {
            listener.ran(run, build);
        }
        IdeMarkers.update(buildContext, statuses, removed);
        BuildLog.requireSuccess(statuses);
    }
}
