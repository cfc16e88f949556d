package dev.texsvg.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.system.io.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** Outside programs that tests use. Without one a test is skipped, or fails under {@code -Dtexsvg.requireTools}. */
public final class Tools {
    private Tools() {}

    /** What a program printed, and how it ended. */
    public record Run(int status, String out, String err) {}

    /** Whether a test can ask this program for a second opinion. Under {@code -Dtexsvg.requireTools} it always tries. */
    public static boolean has(String program) {
        return Boolean.getBoolean("texsvg.requireTools")
                || Environment.ofProcess().findProgram(program).isPresent();
    }

    public static Path require(String program) {
        Optional<Path> found = Environment.ofProcess().findProgram(program);
        if (found.isEmpty() && Boolean.getBoolean("texsvg.requireTools")) {
            throw new AssertionError(program + " is not on the PATH");
        }
        Assumptions.assumeTrue(found.isPresent(), program + " is not on the PATH");
        return found.orElseThrow();
    }

    /** Runs a program that must succeed. */
    public static Run run(Path folder, String... command) {
        Run run = attempt(folder, Map.of(), command);
        assertThat(run.status())
                .as("%s%n%s%s", List.of(command), run.out(), run.err())
                .isZero();
        return run;
    }

    /** Runs a program, by its name on the PATH or its absolute path, with further environment variables. */
    public static Run attempt(Path folder, Map<String, String> variables, String... command) {
        if (!Path.of(command[0]).isAbsolute()) {
            require(command[0]);
        }
        try {
            Path out = Files.createTempFile("texsvg-test", ".out");
            Path err = Files.createTempFile("texsvg-test", ".err");
            ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
            builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .environment()
                    .putAll(variables);
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(List.of(command) + " did not end");
            }
            return new Run(process.exitValue(), consume(out), consume(err));
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    /** Writes a source file, and the folders above it. */
    public static Path write(Path file, String text) {
        AtomicFile.write(file, text.getBytes(UTF_8));
        return file;
    }

    /** Copies a test resource, whose name is relative to the class. */
    public static Path copy(Class<?> neighbour, String resource, Path file) {
        AtomicFile.write(file, out -> {
            try (InputStream in = neighbour.getResourceAsStream(resource)) {
                in.transferTo(out);
            }
        });
        return file;
    }

    /** Makes a symbolic link. Where Windows refuses one, or Wine only pretends to make it, the test ends as skipped. */
    public static Path link(Path link, Path target) {
        try {
            Files.createSymbolicLink(link, target);
        } catch (IOException refused) {
            assertThat(Environment.isWindows()).as("%s", refused).isTrue();
        }
        Assumptions.assumeTrue(Files.isSymbolicLink(link), "this system makes no symbolic links");
        return link;
    }

    /** Writes a file that counts as a program. */
    public static Path writeProgram(Path file, String script) {
        assertThat(write(file, script).toFile().setExecutable(true)).isTrue();
        return file;
    }

    /** Typesets the source as {@code doc.tex} with a command such as {@code latex} or {@code xelatex -no-pdf}. */
    public static Path typeset(Path folder, String engine, String source) {
        write(folder.resolve("doc.tex"), source);
        run(folder, (engine + " -interaction=nonstopmode -halt-on-error doc.tex").split(" "));
        return folder.resolve(engine.startsWith("xe") ? "doc.xdv" : engine.startsWith("pdf") ? "doc.pdf" : "doc.dvi");
    }

    private static String consume(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), UTF_8);
        // On Windows the file may stay open for a moment after the program has ended.
        if (!file.toFile().delete()) {
            file.toFile().deleteOnExit();
        }
        return text;
    }
}
