package dev.texsvg.maven.store;

import static dev.texsvg.maven.testing.SampleProject.origins;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.Diagnostic;
import dev.texsvg.maven.figures.SourceStatus;
import dev.texsvg.maven.testing.SampleProject;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrozenFiguresTest {

    @TempDir
    Path folder;

    private SampleProject project;
    private Path manifest;

    @BeforeEach
    void freezeAFigure() {
        // The figure needs a file of a TeX tree, and so a machine without TeX cannot convert it.
        Path tree = Tools.write(folder.resolve("texmf/square.ps"), "/square {0 0 9 9 rectfill} def")
                .getParent();
        project = new SampleProject(folder).withVariable("TEXINPUTS", tree.toString());
        project.source("a.eps", "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n(square.ps) run (_part.ps) run\n");
        project.source("_part.ps", "0.5 setgray\nsquare\n");
        SourceStatus.Built built = SourceStatus.built(project.build()).get(0);
        project.setup().frozen().store(built.source(), List.of(), built.result(), project.output(""));
        manifest = project.file("frozen/a.frozen.json");
    }

    @Test
    void aCheckoutWithOtherLineEndsAndNoTexGetsTheSameBytes() throws IOException {
        SampleProject checkout = new SampleProject(folder.resolve("windows")).withoutTex();
        for (String name : List.of("figures/a.eps", "figures/_part.ps", "frozen/a.svg", "frozen/a.frozen.json")) {
            Tools.write(
                    checkout.file(name), Files.readString(project.file(name)).replace("\n", "\r\n"));
        }
        assertThat(origins(checkout.build("--max-tex-time=5"))).containsExactly("FROZEN");
        assertThat(checkout.output("a.svg")).hasSameBinaryContentAs(project.output("a.svg"));
        assertThat(manifest).content().contains("\"format\": 1").doesNotContain(folder.toString(), "texmf");
    }

    @Test
    void aStaleOneIsAWarningWithTexAndAnErrorWithout() {
        project.source("_part.ps", "square");
        SourceStatus.Built built = SourceStatus.built(project.build()).get(0);
        assertThat(built.origin()).isEqualTo(SourceStatus.Origin.CONVERTED);
        assertThat(built.notes())
                .anyMatch(note -> note.severity() == Diagnostic.Severity.WARNING
                        && note.text().contains("is stale"));
        assertThat(origins(project.withoutTex().build()))
                .containsExactly("figures/a.eps: its frozen figure is stale, since figures/_part.ps has changed;"
                        + " run mvn texsvg:freeze on a machine with TeX, and commit the result");
    }

    @Test
    void optionsCount() {
        assertThat(staleness("--exact-bbox=false"))
                .contains("the options have changed from [] to [--exact-bbox=false]");
        assertThat(staleness("--safe")).contains("[--safe=true]");
        project.source("a.options", "--zoom=2");
        assertThat(staleness()).contains("figures/a.options has changed");
    }

    @Test
    void namesWhatIsWrongWithItsFiles() throws IOException {
        String good = Files.readString(manifest);
        Tools.write(project.file("frozen/a.svg"), "<svg/>");
        assertThat(staleness()).contains("frozen/a.svg is missing or was edited");
        Tools.write(manifest, "{\"format\": 2}");
        assertThat(staleness()).contains("a later texsvg wrote it, in format 2");
        for (String bad :
                List.of("", "<<<<<<< HEAD\n" + good, "{\"format\": 1}", good.replace("\"a.svg\"", "\"../a.svg\""))) {
            Tools.write(manifest, bad);
            assertThat(staleness()).contains("frozen/a.frozen.json is damaged");
        }
    }

    @Test
    void goesWithItsSource() throws IOException {
        Tools.write(project.file("frozen/README.md"), "ours");
        assertThat(project.setup().frozen().removeObsolete(Set.of())).isEmpty();
        Files.delete(project.file("figures/a.eps"));
        assertThat(project.setup().frozen().removeObsolete(Set.of())).containsExactly("a.eps");
        assertThat(project.file("frozen").toFile().list()).containsExactly("README.md");
    }

    private String staleness(String... flags) {
        return origins(project.withoutTex().build(flags)).get(0);
    }
}
