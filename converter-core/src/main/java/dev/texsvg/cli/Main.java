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
        // FontBox and PDFBox would print remarks among our messages, which callers parse.
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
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
