package dev.texsvg.maven.watch;

import static dev.texsvg.maven.testing.SampleProject.box;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.maven.figures.FigureBuild;
import dev.texsvg.maven.figures.FigureRun;
import dev.texsvg.maven.figures.SourceStatus;
import dev.texsvg.maven.testing.SampleProject;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickPicturesTest {
    @Test
    void aSavedSourceIsPublishedAtOnceAndTheNextBuildFindsItInTheCache(@TempDir Path folder) {
        SampleProject project = new SampleProject(folder).withoutTex();
        project.source("a.eps", box(10));
        FigureBuild build = new FigureBuild(project.setup(), project.output(""), FigureBuild.FrozenPolicy.USE);
        try (QuickPictures pictures = new QuickPictures()) {
            pictures.ran(new FigureRun(project.setup().layout(), project.publish(), build.run(status -> {})), build);
            pictures.prepare(Set.of());

            assertThat(pictures.convert(Set.of(project.source("a.eps", box(77)))))
                    .containsExactly("figures/a.svg");
        }

        assertThat(project.output("a.svg")).content().contains("77pt");
        assertThat(SourceStatus.built(project.build()).get(0).origin()).isEqualTo(SourceStatus.Origin.CACHED);
    }
}
