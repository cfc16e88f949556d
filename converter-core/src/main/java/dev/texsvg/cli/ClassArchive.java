package dev.texsvg.cli;

import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.system.io.Environment;
import dev.texsvg.system.process.ChildProcess;
import dev.texsvg.system.process.ScratchFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Makes the JVM's class-data archive, which halves the time of a small conversion. An archive fits only one JVM and one
 * place of the jars, so it cannot be shipped; the launcher asks for it.
 */
public final class ClassArchive {
    private static final double TIME_LIMIT_SECONDS = 120;

    /** No sample reaches all their classes, and one that a run does not use costs it nothing. */
    private static final List<String> WHOLE_PACKAGES =
            List.of("dev/texsvg/", "org/apache/fontbox/", "org/mozilla/javascript/");

    private ClassArchive() {}

    /** Takes the archive's path. Other archives in its folder are from earlier builds, and are removed. */
    public static void main(String[] arguments) throws IOException {
        Path archive = Path.of(arguments[0]).toAbsolutePath();
        try (ScratchFolder scratch = ScratchFolder.create()) {
            java(scratch, "-XX:TieredStopAtLevel=1", "-XX:DumpLoadedClassList=classes", TrainingRun.class.getName());
            Files.write(scratch.path().resolve("classes"), wholePackages(), StandardOpenOption.APPEND);
            java(scratch, "-Xshare:dump", "-XX:SharedClassListFile=classes", "-XX:SharedArchiveFile=archive");
            AtomicFile.write(archive, out -> Files.copy(scratch.path().resolve("archive"), out));
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(archive.resolveSibling(""), "*.jsa*")) {
            for (Path file : files) {
                if (!file.equals(archive)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    /** The JVM ignores an archive that no longer fits, as after its own update. Once it is removed, the launcher makes a new one. */
    static void discardIfUnused() {
        String archive = System.getProperty("texsvg.archive");
        if (archive != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
            new File(archive).deleteOnExit();
        }
    }

    private static List<String> wholePackages() throws IOException {
        List<String> classes = new ArrayList<>();
        for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            try (ZipFile jar = new ZipFile(path)) {
                jar.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.endsWith(".class")
                                && WHOLE_PACKAGES.stream().anyMatch(name::startsWith))
                        .forEach(name -> classes.add(name.replace(".class", "")));
            }
        }
        return classes;
    }

    private static void java(ScratchFolder scratch, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        ChildProcess.Result result =
                ChildProcess.run(command, scratch.path(), Environment.ofProcess(), TIME_LIMIT_SECONDS);
        if (result.status() != 0) {
            throw new IOException(result.out() + result.err());
        }
    }
}
