package dev.texsvg.maven;

import dev.texsvg.maven.pages.SiteFinisher;
import java.io.File;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Finishes the rendered pages: sizes, captions and baselines of figures, players for video and sound. */
@Mojo(name = "site", defaultPhase = LifecyclePhase.SITE, threadSafe = true)
public final class SiteMojo extends TexsvgMojo {

    /** The rendered site. */
    @Parameter(property = "texsvg.siteDirectory", defaultValue = "${project.reporting.outputDirectory}")
    private File siteDirectory;

    /** Called by Maven. */
    public SiteMojo() {}

    @Override
    void run() {
        if (!siteDirectory.isDirectory()) {
            getLog().info("No site in " + siteDirectory);
            return;
        }
        int count = new SiteFinisher(siteDirectory.toPath(), workFolder(), getLog()::warn).finish();
        getLog().info("Finished " + BuildLog.count(count, "figure") + " in the pages");
    }
}
