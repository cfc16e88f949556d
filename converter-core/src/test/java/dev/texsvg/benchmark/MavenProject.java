package dev.texsvg.benchmark;

import dev.texsvg.Converter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A generated project that uses the installed plugin, and is built in a heap of 512 MB with a cache of its own. */
record MavenProject(Path folder, String arguments) {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>benchmark</groupId><artifactId>project</artifactId><version>1</version><packaging>pom</packaging>
              <build><plugins>
                <plugin><artifactId>maven-site-plugin</artifactId><version>3.22.0</version></plugin>
                <plugin>%1$s<executions><execution><goals>%2$s</goals></execution></executions></plugin>
              </plugins></build>
              <reporting><excludeDefaults>true</excludeDefaults><plugins><plugin>%1$s</plugin></plugins></reporting>
            </project>
            """;
    private static final String PLUGIN =
            "<groupId>dev.texsvg</groupId><artifactId>texsvg-maven-plugin</artifactId><version>%s</version>";

    /** Writes the POM with these goals of the plugin. A project with figures also gets the gallery. */
    static MavenProject create(String name, String[] arguments, String... goals) throws IOException {
        Path folder = Benchmark.TARGET.resolve(name);
        // Without a .mvn of its own, Maven would take this project's.
        Files.createDirectories(folder.resolve(".mvn"));
        String elements = Stream.of(goals).map("<goal>%s</goal>"::formatted).collect(Collectors.joining());
        Files.writeString(folder.resolve("pom.xml"), POM.formatted(PLUGIN.formatted(Converter.version()), elements));
        return new MavenProject(folder, String.join(" ", arguments));
    }

    /** The path of a file, whose folder now exists. */
    Path file(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }

    /** Deletes what earlier builds have left, and the cache. */
    void clean() throws IOException, InterruptedException {
        Run.of("rm -rf target cache", folder);
    }

    /** Runs Maven, whose log then is {@code run.log}. */
    Run build(String goals) throws IOException, InterruptedException {
        return Run.of(command(goals), folder);
    }

    /** Starts Maven on a goal that runs until it is ended. */
    Process start(String goals, Path log) throws IOException {
        return new ProcessBuilder("sh", "-c", "exec " + command(goals))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private String command(String goals) {
        return "env MAVEN_OPTS=-Xmx512m mvn -B -Dtexsvg.cacheDirectory=cache " + goals + " " + arguments;
    }
}
