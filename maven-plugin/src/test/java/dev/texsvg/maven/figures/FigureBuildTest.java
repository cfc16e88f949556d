package dev.texsvg.maven.figures;

import static dev.texsvg.maven.testing.SampleProject.box;
import static dev.texsvg.maven.testing.SampleProject.origins;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.texsvg.maven.model.FigureSource;
import dev.texsvg.maven.model.Picture;
import dev.texsvg.maven.store.Digests;
import dev.texsvg.maven.testing.SampleProject;
import dev.texsvg.testing.Dvi;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureBuildTest {

    private static final String TWO_PAGES = "%!PS\n0 0 9 9 rectfill showpage 0 0 5 5 rectfill showpage\n";

    @TempDir
    Path folder;

    private SampleProject project;

    @BeforeEach
    void createProject() {
        project = new SampleProject(folder);
    }

    @Test
    void formulasShareARunOfTexButNotACacheEntry() {
        Tools.require("pdflatex");
        List.of("a", "b", "c").forEach(name -> project.source(name + ".tex", "$" + name + "$"));
        assertThat(SourceStatus.built(project.build()))
                .hasSize(3)
                .allSatisfy(built ->
                        assertThat(built.notes()).anyMatch(note -> note.text().contains("in one run")));

        project.source("a.tex", "$d$");

        assertThat(SourceStatus.built(project.build()))
                .extracting(SourceStatus.Built::origin)
                .containsExactly(SourceStatus.Origin.CONVERTED, SourceStatus.Origin.CACHED, SourceStatus.Origin.CACHED);
    }

    @Test
    void namesFiguresAfterTheirSources() {
        for (String name :
                List.of("a.b.eps", "sub/-50% #1 & ~ü図.EPS", "_part.eps", "_parts/c.eps", ".#a.eps", "notes.txt")) {
            project.source(name, box(10));
        }
        project.source("pages.ps", TWO_PAGES);
        assertThat(SourceStatus.pictures(project.build()))
                .extracting(Picture::name)
                .containsExactly("a.b.svg", "pages-1.svg", "pages-2.svg", "sub/-50% #1 & ~ü図.svg")
                .allSatisfy(name -> assertThat(project.output(name)).content().contains("<svg"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | plots/a.tex
            **                        | plots/a.tex
            plots/**                  | plots/a.tex
            plots/                    | plots/a.tex
            **/*.*                    | plots/a.tex
            **/*.t*                   | plots/a.tex
            **/*.???                  | plots/a.tex
            tikz/**                   | ''
            **/*.tikz                 | plots/b.tikz tikz/e.tikz
            ** plots/c.pgf            | plots/a.tex plots/c.pgf
            **/*.ltx **/*.sty         | d.ltx
            %regex[.*[.](pgf+)]       | plots/c.pgf
            """)
    void otherTexSuffixesAreSourcesOnlyWhenAnIncludeNamesThem(String includes, String sources) {
        Stream.of("plots/a.tex", "plots/b.tikz", "plots/c.pgf", "d.ltx", "tikz/e.tikz", "_f.ltx", "g.sty")
                .forEach(name -> project.source(name, ""));
        project.withIncludes(includes.isEmpty() ? new String[0] : includes.split(" "));
        assertThat(String.join(
                        " ",
                        project.setup().scanner().scan().stream()
                                .map(FigureSource::path)
                                .toList()))
                .isEqualTo(sources);
    }

    @Test
    void anIncludedLtxFileIsBuiltAsTex() {
        Tools.require("latex");
        project.source("a.ltx", "\\documentclass[12pt]{standalone}\\begin{document}x\\end{document}");
        assertThat(SourceStatus.pictures(project.withIncludes("*.ltx").build()))
                .extracting(Picture::name, Picture::textSize)
                .containsExactly(tuple("a.svg", 11.955));
        assertThat(project.file("work")).isEmptyDirectory();
    }

    @Test
    void selectsByPatterns() {
        Stream.of("a.eps", "b.eps", "sub/c.eps", "sub/d.ps").forEach(name -> project.source(name, ""));
        assertThat(new SourceScanner(project.file("figures"), List.of("**/*.eps"), List.of("b.*"), List.of()).scan())
                .extracting(FigureSource::path)
                .containsExactly("a.eps", "sub/c.eps");
        assertThat(new SourceScanner(project.file("figures"), List.of(), List.of("sub/"), List.of()).scan())
                .hasSize(2);
    }

    @Test
    void aFolderOfFramesIsOneFigureThatFollowsItsFiles() {
        project.source("dot.frames/1.eps", box(10));
        project.source("dot.frames/2.eps", box(20));
        project.source("dot.options", "--animate=2");
        assertThat(SourceStatus.pictures(project.build()))
                .extracting(Picture::name, Picture::width)
                .containsExactly(tuple("dot.svg", 20.0));
        assertThat(origins(project.build())).containsExactly("CACHED");
        project.source("dot.frames/10.eps", box(40));
        assertThat(SourceStatus.pictures(project.build()))
                .extracting(Picture::width)
                .containsExactly(40.0);
    }

    @Test
    void aFiguresOwnFlagsWin() {
        project.source("a.eps", box(10));
        project.source("b.eps", box(10));
        project.source("b.options", "--zoom=3");
        assertThat(SourceStatus.pictures(project.build("--zoom=2")))
                .extracting(Picture::width)
                .containsExactly(20.0, 30.0);
    }

    @Test
    void reportsEveryFailureAndKeepsTheEarlierOutput() {
        project.source("a.eps", box(10));
        OutputManifest good = project.publish();
        project.source("a.eps", "%!PS\nnosuch");
        project.source("b.dvi", "");
        project.source("c.eps", box(10));
        List<SourceStatus> statuses = project.build();
        assertThat(origins(statuses))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith(Path.of("figures", "a.eps").toString())
                                .contains("nosuch"),
                        second -> assertThat(second)
                                .startsWith(Path.of("figures", "b.dvi").toString()),
                        third -> assertThat(third).isEqualTo("CONVERTED"));
        assertThat(Digests.of(project.output("a.svg")))
                .isEqualTo(good.pictures().get(0).sha256());
        assertThat(OutputManifest.picturesAfter(good.pictures(), statuses))
                .extracting(Picture::name)
                .containsExactlyInAnyOrder("a.svg", "c.svg");
    }

    @Test
    void namesBothSourcesOfOneOutput() {
        project.source("A.ps", box(10));
        project.source("a.eps", box(10));
        project.source("p.ps", TWO_PAGES);
        project.source("p-2.eps", box(10));
        assertThat(origins(project.build()))
                .anyMatch(message -> message.contains("figures/A.ps and figures/a.eps would both make a.svg"))
                .anyMatch(message -> message.contains("figures/p-2.eps and figures/p.ps would both make p-2.svg"));
        assertThat(project.output("a.svg")).doesNotExist();
    }

    @Test
    void refusesALinkOutOfTheProject() throws IOException {
        Path outside = Tools.write(folder.resolve("private/a.eps"), box(10));
        Tools.link(project.source("b.eps", box(5)).resolveSibling("a.eps"), outside);
        assertThat(origins(project.build()).get(0))
                .contains("figures/a.eps: it is a link to a file outside the project");
        assertThat(origins(project.build("--allow-read=" + outside.getParent())).get(0))
                .isEqualTo("CONVERTED");
    }

    @Test
    void removesOnlyWhatItMade() throws IOException {
        Path gone = project.source("gone.eps", box(10));
        Path replaced = project.source("replaced.eps", box(10));
        project.source("kept.eps", box(10));
        OutputManifest earlier = project.publish();
        Path rendered = Tools.write(project.file("site/figures/gone.svg"), "an earlier copy");
        Tools.write(project.output("replaced.svg"), "another plugin's");
        Files.delete(gone);
        Files.delete(replaced);
        earlier.removeAllBut(project.publish(), project.file("site"));
        assertThat(project.output("").toFile().list()).containsExactlyInAnyOrder("kept.svg", "replaced.svg");
        assertThat(rendered).doesNotExist();
    }

    @Test
    void aLedgerMovesWithItsProject() throws IOException {
        project.source("a.eps", box(10));
        project.publish();
        Path moved = Files.move(project.file(""), folder.resolve("moved"));
        assertThat(OutputManifest.published(moved.resolve("work")))
                .extracting(OutputManifest.Published::source)
                .containsExactly(moved.resolve("figures/a.eps"));
    }

    @Test
    void copiesALargeVideoBesideTheFigure() throws IOException {
        String video = "\u001aE\u00df\u00a3webm" + "x".repeat(3000);
        Dvi.of(
                        "dvisvgm:raw <foreignObject><video xmlns='http://www.w3.org/1999/xhtml' src='clip.webm'/></foreignObject>")
                .rule(40, 30)
                .writeTo(project.file("figures/sub/clip.dvi"));
        Files.writeString(project.file("figures/sub/clip.webm"), video, ISO_8859_1);
        Path copy = project.output(SourceStatus.pictures(project.build("--max-embed=1k"))
                .get(0)
                .companions()
                .get(0)
                .name());
        assertThat(copy).hasParent(project.output("sub")).content(ISO_8859_1).isEqualTo(video);
        assertThat(project.output("sub/clip.svg"))
                .content()
                .contains(copy.getFileName().toString())
                .doesNotContain("base64");
        Files.delete(copy);
        assertThat(origins(project.build("--max-embed=1k"))).containsExactly("CACHED");
        assertThat(copy).content(ISO_8859_1).isEqualTo(video);
    }

    @Test
    void measuresTextByTheClassOptionAndTheZoom() {
        Tools.require("latex");
        project.source("a.tex", "$y$");
        project.source(
                "b.tex",
                "% texsvg: --zoom=2\n\\documentclass[border=20pt, 12pt]{standalone}\\begin{document}$y$\\end{document}");
        List<Picture> pictures = SourceStatus.pictures(project.build());
        assertThat(pictures).extracting(Picture::textSize).containsExactly(9.963, 23.91);
        assertThat(pictures.get(0).baseline()).isCloseTo(2.04, within(0.02));
    }
}
