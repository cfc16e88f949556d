package dev.texsvg.maven;

import dev.texsvg.maven.figures.BuildSetup;
import dev.texsvg.maven.figures.FigureBuild;
import dev.texsvg.maven.figures.ProjectOptions;
import dev.texsvg.maven.figures.SourceStatus;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Stores the figures that need TeX's programs or fonts, to be committed, so that machines without TeX build them too. */
@Mojo(name = "freeze", threadSafe = true, configurator = GroupConfigurator.NAME)
public final class FreezeMojo extends ConvertingMojo {

    /** Also replaces frozen figures that are fresh, as after an update of TeX or of texsvg. */
    @Parameter(property = "texsvg.refreeze", defaultValue = "false")
    private boolean refreeze;

    /** Called by Maven. */
    public FreezeMojo() {}

    @Override
    void run() {
        BuildSetup setup = setup();
        Path folder = workFolder().resolve("freeze");
        List<SourceStatus> statuses = build(
                new FigureBuild(
                        setup, folder, refreeze ? FigureBuild.FrozenPolicy.IGNORE : FigureBuild.FrozenPolicy.RENEW),
                setup.layout());
        List<String> options = ProjectOptions.portable(setup.options());
        Set<String> needless = new HashSet<>();
        for (SourceStatus.Built built : SourceStatus.built(statuses)) {
            if (!built.result().neededTex()) {
                needless.add(built.source().path());
            } else if (built.origin() != SourceStatus.Origin.FROZEN) {
                setup.frozen().store(built.source(), options, built.result(), folder);
                getLog().info("Froze " + built.source().path());
            }
        }
        setup.frozen()
                .removeObsolete(needless)
                .forEach(source -> getLog().info("Removed the frozen figure of " + source));
        BuildLog.requireSuccess(statuses);
    }
}
