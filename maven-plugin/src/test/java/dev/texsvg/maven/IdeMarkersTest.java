package dev.texsvg.maven;

import static dev.texsvg.maven.testing.SampleProject.box;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.maven.testing.SampleProject;
import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdeMarkersTest {

    @Test
    void refreshesWhatChangedAndMarksTheLineOfAnError(@TempDir Path folder) {
        SampleProject project = new SampleProject(folder);
        project.source("old.eps", box(10));
        project.build();
        project.source("new.eps", box(10));
        File bad = project.source("bad.tex", "% A formula\n% texsvg: --zoom=much\n$x$")
                .toFile();
        List<List<Object>> calls = new ArrayList<>();
        BuildContext ide = (BuildContext) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {BuildContext.class}, (proxy, method, arguments) -> {
                    calls.add(Stream.concat(
                                    Stream.of(method.getName()),
                                    Stream.of(arguments).limit(4))
                            .toList());
                    return null;
                });
        IdeMarkers.update(ide, project.build(), List.of());
        assertThat(calls)
                .containsSubsequence(
                        List.of("removeMessages", bad),
                        List.of(
                                "addMessage",
                                bad,
                                2,
                                1,
                                "invalid value \"much\" for --zoom: expected a number such as 1.5"))
                .filteredOn(call -> call.get(0).equals("refresh"))
                .containsExactly(List.of("refresh", project.output("new.svg").toFile()));
    }
}
