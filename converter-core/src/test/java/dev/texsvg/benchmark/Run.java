package dev.texsvg.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What one shell command cost, and the bytes of SVG that it left in {@code out}. */
record Run(double seconds, double megabytes, double bytes) {
    /** The memory is that of the largest process, as GNU time gives it. */
    static Run of(String command, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("run.log");
        new ProcessBuilder("sh", "-c", "rm -rf out && mkdir out")
                .directory(folder.toFile())
                .start()
                .waitFor();
        ProcessBuilder builder = new ProcessBuilder("/usr/bin/time", "-f%M", "-omemory.txt", "sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putIfAbsent(
                        "TEXSVG", Benchmark.TARGET.resolve("dist/bin/texsvg").toString());
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException(command + " failed; see " + log);
        }
        double kilobytes = Double.parseDouble(Files.readString(folder.resolve("memory.txt")));
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            long bytes = files.filter(file -> file.toString().endsWith(".svg"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
            return new Run(seconds, kilobytes / 1024, bytes);
        }
    }
}
