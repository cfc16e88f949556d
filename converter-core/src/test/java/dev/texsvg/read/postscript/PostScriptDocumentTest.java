package dev.texsvg.read.postscript;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.Diagnostic;
import dev.texsvg.page.Box;
import dev.texsvg.page.GlyphRun;
import dev.texsvg.page.InkBounds;
import dev.texsvg.page.Page;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.testing.FontFixtures;
import dev.texsvg.testing.Jobs;
import dev.texsvg.testing.Tools;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostScriptDocumentTest {
    private static final String SQUARE = "10 20 5 5 rectfill\n";
    private static final String FIGURE = "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 10 20 30 60\n" + SQUARE;
    private static final Box FIGURE_BOX = new Box(10, -60, 30, -20);

    @TempDir
    Path folder;

    static Stream<String> savedForms() {
        ByteBuffer header = ByteBuffer.allocate(30).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(0xC6D3D0C5).putInt(34).putInt(FIGURE.length());
        return Stream.of(
                FIGURE,
                FIGURE.replace("\n", "\r"),
                FIGURE.replace("\n", "\r\n"),
                FIGURE.strip().replace(' ', '\t'),
                "\u00EF\u00BB\u00BF" + FIGURE,
                "\n\n" + FIGURE + "\4",
                "\33%-12345X@PJL ENTER LANGUAGE=POSTSCRIPT\n" + FIGURE,
                new String(header.array(), ISO_8859_1) + "})})" + FIGURE + "})preview",
                FIGURE.replace("10 20 30 60", "(atend)")
                        + "%%BeginDocument\n%%BoundingBox: 0 0 1 1\n%%EndDocument\n%%BoundingBox: 10 20 30 60\n",
                FIGURE + "%%BoundingBox: 0 0 1 1\nshowpage\n",
                FIGURE + "%%HiResBoundingBox: 0 0 500.5 500.5\n<< /PageSize [9 9] >> setpagedevice\n");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aFigureIsTheSameHoweverItIsSaved(String bytes) {
        Document document = Programs.open(Programs.file(folder, "a.eps", bytes));
        Page page = document.page(1);
        assertThat(document.pageCount()).isOne();
        assertThat(page.box()).isEqualTo(FIGURE_BOX);
        assertThat(InkBounds.of(page.content())).isEqualTo(new Box(10, -25, 15, -20));
    }

    @Test
    void aPreciseBoxWins() {
        Path file = Programs.file(folder, "a.eps", FIGURE + "%%HiResBoundingBox: 10.5 20 30 59.5\n");
        assertThat(Programs.open(file).page(1).box()).isEqualTo(new Box(10.5, -59.5, 30, -20));
    }

    @Test
    void pagesAreCountedByRunningThem() {
        Path file = Programs.file(
                folder,
                "a.ps",
                "%!\n1 1 3 { << /PageSize [50 70] >> setpagedevice { " + SQUARE + "} repeat showpage } for");
        Document document = Programs.open(file, "--page=2-");
        assertThat(document.pageCount()).isEqualTo(3);
        assertThat(document.page(2).content()).hasSize(2);
        assertThat(document.page(3).box()).isEqualTo(new Box(0, -70, 50, 0));
    }

    @Test
    void anErrorOnALaterPageSparesTheEarlierOnes() {
        Path file = Programs.file(folder, "a.ps", "%!\n" + SQUARE + "showpage\r\n\r1 (a)\nadd\nshowpage");
        Document document = Programs.open(file, "--page=1-");
        assertThat(document.page(1).content()).hasSize(1);
        assertThatThrownBy(() -> document.page(2))
                .hasMessage("a.ps:6: PostScript error \"typecheck\" in \"add\": expected a number but found (a)");
    }

    @Test
    void aLenientRunKeepsWhatCameBeforeTheError() {
        List<Diagnostic> said = new ArrayList<>();
        Page page = PostScriptDocument.open(Jobs.of(Programs.eps(folder, SQUARE + "nothing"), said, "--lenient"))
                .page(1);
        assertThat(page.content()).hasSize(1);
        assertThat(said).extracting(Diagnostic::place).containsExactly("figure.eps:4");
    }

    @Test
    void anErrorThatTheProgramOnlyPrintsIsStillAnError() {
        assertThatThrownBy(() -> Programs.nodes(folder, "{ nothing } stopped { handleerror } if"))
                .hasMessageContaining("\"nothing\"");
    }

    @Test
    void anEmptyFileIsNoBlankFigure() {
        assertThatThrownBy(() -> Programs.open(Programs.file(folder, "a.eps", "")))
                .hasMessageContaining("empty");
    }

    @Test
    void utf16IsNamedAsTheCause() {
        Path file = Programs.file(folder, "a.eps", new String(FIGURE.getBytes(UTF_16), ISO_8859_1));
        assertThatThrownBy(() -> Programs.open(file)).hasMessageContaining("UTF-16");
    }

    @Test
    void metaPostsLabelsNeedNoPrologue() {
        FontFixtures.install(folder, "bars", 0.5);
        Tools.write(folder.resolve("a.1"), """
                %!PS
                %%BoundingBox: -6 -4 6 4
                %%Creator: MetaPost 2.02
                %%Pages: 1
                %*Font: bars 9.96265 9.96265 61:c
                %%BeginProlog
                %%EndProlog
                %%Page: 1 1
                -5.25809 -3.45926 moveto
                (ab) bars 9.96265 fshow
                showpage
                %%EOF
                """);
        assertThat(Programs.open(folder.resolve("a.1")).page(1).content())
                .singleElement()
                .isInstanceOfSatisfying(
                        GlyphRun.class,
                        run -> assertThat(run.glyphs())
                                .extracting(placed -> placed.glyph().text())
                                .containsExactly("a", "b"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4 /DataSource [0 0 0 0 0 0 9 0 0 9 9 1 0 0 0 0]",
                "4 /DataSource [0 0 0 0 0 0 9 0 0 9 9 1 1 5]",
                "5 /VerticesPerRow 2 /DataSource [0 0 0 9 0 0 0 9 1 9 9 1 0 20 1]",
                "6 /DataSource [0 0 0 0 3 0 6 0 9 3 9 6 9 9 9 9 6 9 3 9 0 6 0 3 0 0 0 1 1 1 20 20]"
            })
    void aMeshThatIsCutOffIsAnError(String mesh) {
        assertThatThrownBy(
                        () -> Programs.nodes(folder, "<< /ColorSpace /DeviceGray /ShadingType " + mesh + " >> shfill"))
                .hasMessageContaining("a mesh lacks some of its points");
    }

    @Test
    void pagesAfterTheLastWantedOneAreNotRun() {
        Path file = Programs.file(folder, "a.ps", """
                %!PS-Adobe-3.0
                %%Pages: 2
                %%EndComments
                %%Page: 1 1
                0 0 9 9 rectfill showpage
                %%Page: 2 2
                (other.ps) run showpage
                """);
        Path other = Programs.file(folder, "other.ps", "");
        Job job = Jobs.of(file, new ArrayList<>(), "--page=1");
        assertThat(PostScriptDocument.open(job).page(1).content()).hasSize(1);
        assertThat(job.files().filesRead()).doesNotContain(other);
    }
}
