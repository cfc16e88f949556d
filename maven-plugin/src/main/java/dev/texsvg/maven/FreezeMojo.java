package dev.texsvg.maven;

import dev.texsvg.maven.figures.FigureBuild;
import dev.texsvg.maven.figures.Outcome;
import dev.texsvg.maven.figures.ProjectOptions;
import dev.texsvg.maven.figures.Workshop;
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
        Workshop workshop = workshop();
        Path folder = workFolder().resolve("freeze");
        List<Outcome> outcomes =
                build(workshop, folder, refreeze ? FigureBuild.Frozen.IGNORE : FigureBuild.Frozen.RENEW);
        List<String> options = ProjectOptions.portable(workshop.options());
        Set<String> needless = new HashSet<>();
        for (Outcome.Made made : Outcome.made(outcomes)) {
            if (!made.result().neededTex()) {
                needless.add(made.source().path());
            } else if (made.origin() != Outcome.Origin.FROZEN) {
                workshop.frozen().store(made.source(), options, made.result(), folder);
                getLog().info("Froze " + made.source().path());
            }
        }
        workshop.frozen()
                .removeObsolete(needless)
                .forEach(source -> getLog().info("Removed the frozen figure of " + source));
        BuildLog.requireSuccess(outcomes);
    }
}
