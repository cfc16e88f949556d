package dev.texsvg.cli;

import dev.texsvg.io.Environment;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** Starts the command. The launchers set the properties {@code texsvg.name} and {@code texsvg.terminal}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Environment.ofProcess(),
                Path.of("").toAbsolutePath(),
                "dvisvgm".equals(System.getProperty("texsvg.name")),
                Boolean.getBoolean("texsvg.terminal"));
        System.exit(new Command(terminal).run(Arrays.asList(arguments)));
    }
}
