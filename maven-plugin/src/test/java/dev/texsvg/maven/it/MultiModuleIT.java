package dev.texsvg.maven.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MultiModuleIT {

    @ParameterizedTest
    @EnumSource
    void modulesShareFiguresAndStageTheirSites(Maven maven) throws IOException {
        InvokedProject project = new InvokedProject("multi-module", maven);
        Path deployed = project.file("../deployed");
        assertThat(project.build(
                        "-T2", "deploy", "site", "site:stage", "-DaltDeploymentRepository=test::" + deployed.toUri()))
                .containsOnlyOnce("1 source: 1 converted")
                .doesNotContainPattern("WARNING.*texsvg-maven-plugin");
        assertThat(deployed.resolve("it/drawings/1/drawings-1-figures.zip"))
                .hasSameBinaryContentAs(Path.of("target/it-repository/it/drawings/1/drawings-1-figures.zip"));
        assertThat(project.file("consumer/target/dependency"))
                .isDirectoryContaining("glob:**/square.svgz")
                .isDirectoryRecursivelyContaining("glob:**/_sources/square.eps");
        for (String module : List.of("drawings", "consumer")) {
            assertThat(project.page("target/staging/" + module + "/index.html").select("img.texsvg[width=13]"))
                    .hasSize(1);
            assertThat(project.file("target/staging/" + module + "/figures/square.svg"))
                    .exists();
        }
    }
}
