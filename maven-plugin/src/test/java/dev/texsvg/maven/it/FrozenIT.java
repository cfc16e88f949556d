package dev.texsvg.maven.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FrozenIT {

    @ParameterizedTest
    @EnumSource
    void aMachineWithoutTexBuildsTheSameZip(Maven maven) throws IOException {
        Tools.require("latex");
        InvokedProject project = new InvokedProject("frozen", maven);
        project.build("package", "texsvg:freeze");
        assertThat(project.file("src/site/frozen").toFile().list())
                .containsExactlyInAnyOrder("formula.frozen.json", "formula.svg");
        Path zip = project.file("target/frozen-1-figures.zip");
        byte[] withTex = Files.readAllBytes(zip);

        project.becomeAMachineWithoutTex();
        assertThat(project.build("clean", "package")).contains("2 sources: 1 converted, 1 frozen");
        assertThat(zip).hasBinaryContent(withTex);

        Tools.write(project.file("src/site/figures/formula.tex"), "$y$");
        assertThat(project.fail("package"))
                .contains("formula.tex has changed; run mvn texsvg:freeze on a machine with TeX");
    }
}
