package dev.texsvg.maven;

import dev.texsvg.maven.archive.FigureArchive;
import dev.texsvg.maven.figures.BuildSetup;
import dev.texsvg.maven.figures.FigureBuild;
import dev.texsvg.maven.figures.SourceStatus;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;

/** Packs the figures and their index into a zip file, and attaches it to the project. */
@Mojo(name = "package", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true, configurator = GroupConfigurator.NAME)
public final class PackageMojo extends ConvertingMojo {

    /** The zip file's classifier. */
    @Parameter(property = "texsvg.classifier", defaultValue = "figures")
    private String classifier;

    /** Adds the sources, and the files that they read from their folder, under <code>_sources</code>. */
    @Parameter(property = "texsvg.includeSources", defaultValue = "false")
    private boolean includeSources;

    /** Adds a compressed <code>.svgz</code> copy of each figure. */
    @Parameter(property = "texsvg.includeSvgz", defaultValue = "false")
    private boolean includeSvgz;

    /** The time of the zip file's entries, in ISO 8601 or as seconds since 1970. Without one it is a fixed day in 1980. */
    @Parameter(property = "texsvg.outputTimestamp", defaultValue = "${project.build.outputTimestamp}")
    private @Nullable String outputTimestamp;

    private final MavenProjectHelper projectHelper;

    @Inject
    PackageMojo(MavenProjectHelper projectHelper) {
        this.projectHelper = projectHelper;
    }

    @Override
    void run() {
        LocalDateTime time = FigureArchive.timeOf(outputTimestamp);
        BuildSetup setup = setup();
        Path folder = workFolder().resolve("package");
        List<SourceStatus> statuses =
                build(new FigureBuild(setup, folder, FigureBuild.FrozenPolicy.USE), setup.layout());
        BuildLog.requireSuccess(statuses);
        if (statuses.isEmpty()) {
            return;
        }
        FigureArchive archive = new FigureArchive(folder, SourceStatus.pictures(statuses));
        if (includeSvgz) {
            archive.addCompressed();
        }
        if (includeSources) {
            archive.addSources(
                    setup.layout(),
                    SourceStatus.built(statuses).stream()
                            .map(SourceStatus.Built::result)
                            .toList());
        }
        Path zip = Path.of(
                project().getBuild().getDirectory(), project().getBuild().getFinalName() + "-" + classifier + ".zip");
        archive.writeTo(zip, time);
        projectHelper.attachArtifact(project(), "zip", classifier, zip.toFile());
        getLog().info("Attached " + setup.layout().nameOf(zip));
    }
}
