package dev.texsvg.texmf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.system.io.Environment;
import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A distribution may link from its trees to files elsewhere. A project may not, even from a tree. */
class LinksInTreesTest {
    @TempDir
    Path root;

    @Test
    void aLinkInATreeOutsideTheProjectIsFollowed() throws IOException {
        Path link = linkIn(root.resolve("tree/fonts/tfm"));
        FileSearch search = searchWith(root.resolve("tree"));
        assertThat(search.find("a.tfm", FileKind.TFM)).contains(link);
        assertThat(search.filesRead()).containsExactly(link);
        assertThat(search.usedInstallation()).isTrue();
    }

    @Test
    void aLinkInATreeWithinTheProjectIsRefused() throws IOException {
        linkIn(root.resolve("project/tree/fonts/tfm"));
        assertRefused(root.resolve("project/tree"));
    }

    @Test
    void soIsOneInAFolderOfTheProjectThatATreeLinksTo() throws IOException {
        linkIn(root.resolve("project/metrics"));
        Tools.link(
                Tools.write(root.resolve("tree/fonts/other"), "").resolveSibling("tfm"),
                root.resolve("project/metrics"));
        assertRefused(root.resolve("tree"));
    }

    private void assertRefused(Path tree) {
        assertThatThrownBy(() -> searchWith(tree).find("a.tfm", FileKind.TFM)).hasMessageContaining("--allow-read");
    }

    private Path linkIn(Path folder) throws IOException {
        Path neighbour = Tools.write(folder.resolve("b.tfm"), "");
        return Tools.link(neighbour.resolveSibling("a.tfm"), Tools.write(root.resolve("elsewhere/file"), ""));
    }

    private FileSearch searchWith(Path tree) {
        Tools.write(root.resolve("cnf/texmf.cnf"), "TEXMF = " + tree + "\nTFMFONTS = $TEXMF/fonts/tfm//\n");
        Environment environment = new Environment(Map.of("TEXMFCNF", root + "/cnf", "HOME", root + "/home"));
        return new FileSearch(new TexInstallation(environment), List.of(root.resolve("project")), List.of());
    }
}
