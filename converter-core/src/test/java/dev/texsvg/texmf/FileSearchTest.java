package dev.texsvg.texmf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.ConversionException;
import dev.texsvg.system.io.Environment;
import dev.texsvg.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSearchTest {
    @TempDir
    Path root;

    private Path project;
    private final Map<String, String> variables = new HashMap<>();

    @BeforeEach
    void installSmallTex() {
        project = Tools.write(root.resolve("my project/doc.dvi"), "").getParent();
        Tools.write(root.resolve("cnf/texmf.cnf"), """
                TEXMFDIST = %s/dist
                TEXMFHOME = ~/texmf
                TEXMF = {$TEXMFHOME,!!$TEXMFDIST} %% the user's tree wins
                TEXMFDBS = !!$TEXMFDIST
                TFMFONTS = .;$TEXMF/fonts/\\
                tfm//
                """.formatted(root));
        Tools.write(root.resolve("dist/fonts/tfm/public/a/a.tfm"), "");
        Tools.write(root.resolve("dist/fonts/tfm/public/a/unlisted.tfm"), "");
        Tools.write(root.resolve("dist/ls-R"), "./fonts/tfm/public/a:\na.tfm\ngone.tfm\n");
        variables.putAll(Map.of("TEXMFCNF", root + "/cnf", "HOME", root + "/home", "XDG_CACHE_HOME", root + "/cache"));
    }

    @Test
    void theProjectWinsOverTheUsersTreeAndThatOverTheSystems() {
        assertThat(search().find("a.tfm", FileKind.TFM)).contains(root.resolve("dist/fonts/tfm/public/a/a.tfm"));
        Path users = Tools.write(root.resolve("home/texmf/fonts/tfm/deep/er/a.tfm"), "");
        assertThat(search().find("a.tfm", FileKind.TFM)).contains(users);
        Path own = Tools.write(project.resolve("a.tfm"), "");
        assertThat(search().find("a.tfm", FileKind.TFM)).contains(own);
    }

    @Test
    void aListedTreeHoldsOnlyWhatIsListedAndThere() {
        assertThat(search().find("unlisted.tfm", FileKind.TFM)).isEmpty();
        assertThat(search().find("gone.tfm", FileKind.TFM)).isEmpty();
        assertThat(search().find("a.tfm", FileKind.VF)).isEmpty();
    }

    @Test
    void anEmptyElementOfAVariableStandsForTheUsualPath() {
        Path extra = Tools.write(root.resolve("extra/b.tfm"), "");
        variables.put("TFMFONTS", root + "/extra");
        assertThat(search().find("b.tfm", FileKind.TFM)).contains(extra);
        assertThat(search().find("a.tfm", FileKind.TFM)).isEmpty();
        variables.put("TFMFONTS", root + "/extra" + File.pathSeparator);
        assertThat(search().find("a.tfm", FileKind.TFM)).isPresent();
    }

    @Test
    void theCachedIndexFollowsItsListAndSurvivesDamage() throws IOException {
        String list = "./fonts/tfm/public/a:\n" + "filler.tfm\n".repeat(3000);
        Tools.write(root.resolve("dist/ls-R"), list);
        assertThat(search().find("a.tfm", FileKind.TFM)).isEmpty();
        Tools.write(root.resolve("dist/ls-R"), list + "a.tfm\n");
        assertThat(search().find("a.tfm", FileKind.TFM)).isPresent();
        File[] indexes = root.resolve("cache/texsvg/index").toFile().listFiles();
        assertThat(indexes).hasSize(1);
        Files.write(indexes[0].toPath(), Arrays.copyOf(Files.readAllBytes(indexes[0].toPath()), 500));
        assertThat(search().find("a.tfm", FileKind.TFM)).isPresent();
    }

    @Test
    void theCachedIndexOfALargeConfigurationFollowsIt() {
        Path general = Tools.write(root.resolve("general/b.tfm"), "");
        Path own = Tools.write(root.resolve("own fonts/b.tfm"), "");
        String text = "% filler\n".repeat(3000) + "TFMFONTS.tex = /none\nTFMFONTS = " + general.getParent() + "\n";
        Tools.write(root.resolve("cnf/texmf.cnf"), text);
        assertThat(search().find("b.tfm", FileKind.TFM)).contains(general);
        assertThat(root.resolve("cache/texsvg/index").toFile().list()).hasSize(1);
        assertThat(search().find("b.tfm", FileKind.TFM)).contains(general);
        Tools.write(root.resolve("cnf/texmf.cnf"), text + "TFMFONTS.dvisvgm = " + own.getParent());
        assertThat(search().find("b.tfm", FileKind.TFM)).contains(own);
    }

    @Test
    void kpsewhichIsAskedOnlyForWhatTheSearchMisses() throws IOException {
        Tools.require("sh");
        Path far = Tools.write(root.resolve("far/c.tfm"), "");
        Path script = Tools.write(
                root.resolve("bin/kpsewhich"),
                "#!/bin/sh\necho \"$2\" >> '%s/asked'\necho '%s'\n".formatted(root, far));
        assertThat(script.toFile().setExecutable(true)).isTrue();
        variables.put("PATH", root + "/bin");
        FileSearch search = search();
        assertThat(search.find("a.tfm", FileKind.TFM)).isPresent();
        assertThat(search.probe("c.tfm", FileKind.TFM)).isEmpty();
        assertThat(search.find("c.tfm", FileKind.TFM)).contains(far);
        assertThat(search.find("c.tfm", FileKind.TFM)).contains(far);
        assertThat(Files.readAllLines(root.resolve("asked"))).containsExactly("c.tfm");
    }

    @Test
    void miktexIsAskedForItsTreesOnceAndForNoFile() throws IOException {
        Tools.require("sh");
        Path metrics = Tools.write(root.resolve("MiKTeX/fonts/tfm/public/c.tfm"), "");
        Tools.writeProgram(root.resolve("bin/initexmf"), "");
        Tools.writeProgram(
                root.resolve("bin/kpsewhich"),
                "#!/bin/sh\necho \"$*\" >> '%1$s/asked'\necho '%1$s/user:%1$s/MiKTeX'\n".formatted(root));
        variables.remove("TEXMFCNF");
        variables.put("PATH", root + "/bin");
        FileSearch search = search();

        assertThat(search.find("c.tfm", FileKind.TFM)).contains(metrics);
        assertThat(search.find("missing.tfm", FileKind.TFM)).isEmpty();
        assertThat(Files.readAllLines(root.resolve("asked")))
                .containsExactly("--miktex-disable-installer -expand-path=$TEXMF");
    }

    @Test
    void filesOutsideTheProjectAreRefusedByEveryRoute() throws IOException {
        Path secret = Tools.write(root.resolve("my project 2/secret.txt"), "");
        Tools.link(project.resolve("link.txt"), secret);
        Tools.link(project.resolve("folder"), secret.getParent());
        for (String name : List.of(secret.toString(), "../my project 2/secret.txt", "link.txt", "folder/secret.txt")) {
            assertThatThrownBy(() -> search().find(name, FileKind.PICTURE))
                    .isInstanceOf(ConversionException.class)
                    .hasMessageContaining("--allow-read");
            assertThat(search(secret.getParent()).find(name, FileKind.PICTURE)).isPresent();
            assertThat(search(root.getRoot()).find(name, FileKind.PICTURE)).isPresent();
        }
    }

    @Test
    void notesWhatWasReadAndWhetherTexSuppliedAny() {
        FileSearch search = search();
        search.admit(project.resolve("doc.dvi"));
        assertThat(search.usedInstallation()).isFalse();
        Path metrics = search.find("a.tfm", FileKind.TFM).orElseThrow();
        assertThat(search.usedInstallation()).isTrue();
        assertThat(search.filesRead()).containsExactlyInAnyOrder(project.resolve("doc.dvi"), metrics);
    }

    @ParameterizedTest
    @CsvSource({
        "fonts/tfm/cm/cmr10.tfm, TFM, TFMFONTS",
        "fonts/type1/cm/cmr10.pfb, TYPE1, T1FONTS",
        "fonts/vf/times/ptmr7t.vf, VF, VFFONTS",
        "fonts/enc/dvips/8r.enc, ENCODING, ENCFONTS",
        "fonts/map/dvips/ps2pk.map, MAP, TEXFONTMAPS",
        "dvips/base/tex.pro, POSTSCRIPT_HEADER, TEXPSHEADERS",
        "fonts/source/cm/cmr10.mf, METAFONT, MFINPUTS"
    })
    void eachKindIsFoundWhereKpsewhichLooks(String place, FileKind kind, String variable) {
        Path usual = Tools.write(root.resolve("home/texmf/" + place), "");
        String name = usual.getFileName().toString();
        Path other = Tools.write(root.resolve("other/" + name), "");

        assertThat(search().probe(name, kind)).contains(usual);
        variables.put(variable, other.getParent().toString());
        assertThat(search().probe(name, kind)).contains(other);
        if (Tools.has("kpsewhich")) {
            FileSearch real = new FileSearch(new TexInstallation(Environment.ofProcess()), List.of(project), List.of());
            assertThat(real.probe(name, kind))
                    .contains(
                            Path.of(Tools.run(project, "kpsewhich", name).out().strip()));
        }
    }

    private FileSearch search(Path... readable) {
        return new FileSearch(new TexInstallation(new Environment(variables)), List.of(project), List.of(readable));
    }
}
