package dev.texsvg.maven.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceListingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 20000", "200, 19500", "2000, 1950"})
    void longSourcesShareWhatTheShortOnesLeave(int plots, int length) {
        String picture = "\\draw (0,0) -- (1,1);\n".repeat(50).substring(0, 1000);
        Path tikz = Tools.write(folder.resolve("a.tex"), picture);
        Path plot = Tools.write(folder.resolve("b.eps"), "0 0 lineto\n".repeat(3000));
        List<Path> sources = new ArrayList<>(Collections.nCopies(plots, plot));
        sources.addAll(Collections.nCopies(100, tikz));

        SourceListings listings = new SourceListings(sources);

        assertThat(listings.of(tikz).orElseThrow().wholeText()).isEqualTo(picture);
        Element code = listings.of(plot).orElseThrow().expectFirst("code[data-language=postscript]");
        assertThat(code.wholeText()).hasSize(length + 1).endsWith("\n\u2026");
        assertThat(code.children()).isEmpty();
    }

    @Test
    void aBinarySourceHasNoListingAndTakesNoShare() {
        Path pdf = Tools.write(folder.resolve("a.pdf"), "%PDF-1.4\n".repeat(999));
        Path withPreview = Tools.write(folder.resolve("b.eps"), "%!PS\n1 0 0\0");
        Path tex = Tools.write(folder.resolve("c.tex"), "x".repeat(9000));
        List<Path> sources = new ArrayList<>(Collections.nCopies(2000, pdf));
        sources.addAll(List.of(withPreview, tex));

        SourceListings listings = new SourceListings(sources);

        assertThat(listings.of(pdf)).isEmpty();
        assertThat(listings.of(withPreview)).isEmpty();
        assertThat(listings.of(tex).orElseThrow().wholeText()).hasSize(9000);
    }
}
