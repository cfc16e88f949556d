package dev.texsvg.system.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.ConversionException;
import dev.texsvg.system.io.Environment;
import dev.texsvg.system.io.FileContent;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A running program with a time limit. It ends when it is closed or we end, and so do its own children. */
public final class ChildProcess implements AutoCloseable {
    /** How a program ended, and the last megabyte or more of what it printed. */
    public record Result(int status, String out, String err) {}

    private static final Path SHELL = Path.of("/bin/sh");

    private final Process process;
    private final String name;
    private final double seconds;
    private final ExitHook hook;
    private final Optional<Process> guard;
    private final OutputTail out;
    private final OutputTail err;

    private ChildProcess(Process process, String name, double seconds) throws IOException {
        this.process = process;
        this.name = name;
        this.seconds = seconds;
        this.hook = new ExitHook(() -> stop(process));
        try {
            this.guard = startGuard(process);
        } catch (IOException failure) {
            stop(process);
            hook.cancel();
            throw failure;
        }
        this.out = new OutputTail(process.getInputStream());
        this.err = new OutputTail(process.getErrorStream());
    }

    /** Runs a program to its end, with no input. The parameters are those of {@link #start}. */
    public static Result run(List<String> command, Path folder, Environment environment, double seconds) {
        return start(command, folder, environment, seconds).finish("");
    }

    /**
     * Starts a program.
     *
     * @param command the program's path and its arguments, which no shell sees
     * @param environment all the variables that it gets
     * @param seconds the value of {@code --max-tex-time}, which bounds each wait for the program
     * @throws ConversionException if it cannot be started
     */
    public static ChildProcess start(List<String> command, Path folder, Environment environment, double seconds) {
        Path program = Path.of(command.get(0));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        setVariables(builder.environment(), environment.variables());
        try {
            return new ChildProcess(builder.start(), String.valueOf(program.getFileName()), seconds);
        } catch (IOException failure) {
            throw FileContent.failure("run", program, failure);
        }
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Waits until what the program has printed ends in that text. Returns false if it ends or runs out of time first. */
    public boolean awaitOutput(String ending) {
        try {
            return out.awaitEnding(ending, millis());
        } catch (InterruptedException interruption) {
            throw interrupted(interruption);
        }
    }

    /**
     * Gives the program a short text as all of its input, and waits for its end.
     *
     * @throws ConversionException if it runs out of time
     */
    public Result finish(String input) {
        try {
            send(input);
            if (!process.waitFor(millis(), TimeUnit.MILLISECONDS)) {
                throw new ConversionException(name + " did not end within "
                        + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString()
                        + " s; look for an endless loop, or raise --max-tex-time");
            }
            return new Result(process.exitValue(), out.text(), err.text());
        } catch (InterruptedException interruption) {
            throw interrupted(interruption);
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        stop(process);
        guard.ifPresent(running -> running.toHandle().destroyForcibly());
        hook.cancel();
    }

    private long millis() {
        return (long) (seconds * 1000);
    }

    private void send(String input) {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        } catch (IOException ended) {
            // The program has ended without reading it, and its status tells why.
        }
    }

    private static ConversionException interrupted(InterruptedException interruption) {
        Thread.currentThread().interrupt();
        return new ConversionException("", "the conversion was interrupted", interruption);
    }

    /** Does not set a variable again that is inherited anyway, since that would spoil bytes that the JVM cannot decode. */
    private static void setVariables(Map<String, String> inherited, Map<String, String> wanted) {
        inherited.keySet().retainAll(wanted.keySet());
        for (Map.Entry<String, String> variable : wanted.entrySet()) {
            if (!variable.getValue().equals(inherited.get(variable.getKey()))) {
                inherited.put(variable.getKey(), variable.getValue());
            }
        }
    }

    /** Starts a shell that kills the process when its own input ends, as it does if the JVM is killed and runs no hook. */
    private static Optional<Process> startGuard(Process process) throws IOException {
        if (Environment.isWindows() || !Files.isExecutable(SHELL)) {
            return Optional.empty();
        }
        return Optional.of(new ProcessBuilder(SHELL.toString(), "-c", "read -r line; kill -9 " + process.pid())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
    }

    private static void stop(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
        }
    }
}
