package dev.texsvg.cli;

import dev.texsvg.ConversionException;
import dev.texsvg.Converter;
import dev.texsvg.flags.OptionValues;
import dev.texsvg.options.Optimization;
import dev.texsvg.options.Options;
import dev.texsvg.pipeline.Pipeline;
import dev.texsvg.pipeline.Request;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One run of {@code texsvg}, or of {@code dvisvgm}, which is the same with dvisvgm's habits. */
final class Command {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int WRONG_USAGE = 2;

    private static final String DVISVGM_VERSION = "3.6";

    private final Terminal terminal;

    Command(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the exit status. */
    int run(List<String> arguments) {
        CommandLine line;
        try {
            line = CommandLine.parse(arguments, defaults());
        } catch (ConversionException mistake) {
            terminal.err().println(program() + ": " + mistake.getMessage());
            return WRONG_USAGE;
        }
        Console console = new Console(terminal, line.command());
        try {
            Optional<String> answer = arguments.isEmpty() ? Optional.of(Help.text(program(), 0)) : answer(line);
            if (answer.isPresent()) {
                terminal.print(answer.get());
            } else if (line.inputs().isEmpty()) {
                terminal.err().println(program() + ": no input file is given; see " + program() + " --help");
                return WRONG_USAGE;
            } else {
                convert(line, console);
            }
        } catch (ConversionException failure) {
            console.print(List.of(Line.of(failure.diagnostic())));
        }
        console.hideProgress();
        return console.hasFailed() ? FAILURE : SUCCESS;
    }

    private void convert(CommandLine line, Console console) {
        if (line.command().namesGhostscript()) {
            console.print(List.of(new Line(Line.Kind.DETAIL, "--libgs is ignored, since Ghostscript is not used")));
        }
        new Batch(line, terminal).run(console);
    }

    private Options defaults() {
        if (!terminal.asDvisvgm()) {
            return Options.defaults();
        }
        Options options = Options.defaults().with("--lenient", "--page-id");
        for (Path root : FileSystems.getDefault().getRootDirectories()) {
            options = options.with("--allow-read=" + root);
        }
        return options;
    }

    /** What is printed instead of converting, if the command line asks a question. */
    private Optional<String> answer(CommandLine line) {
        CommandOptions command = line.command();
        if (command.help().isPresent()) {
            return Optional.of(Help.text(program(), command.help().get()));
        }
        if (command.version().isPresent()) {
            String own = "texsvg " + Converter.version();
            return Optional.of((terminal.asDvisvgm() ? "dvisvgm " + DVISVGM_VERSION + " (" + own + ")" : own)
                    + (command.version().get() ? "\nJava " + Runtime.version() + "\n" : "\n"));
        }
        if (command.listSpecials()) {
            return Optional.of(specials(line));
        }
        if (line.listsPasses()) {
            return Optional.of(Arrays.stream(Optimization.Pass.values())
                    .map(pass -> OptionValues.print(pass) + "\n")
                    .collect(Collectors.joining()));
        }
        if (line.showsCache()) {
            return Optional.of("cache directory: " + terminal.environment().cacheFolder() + "\n");
        }
        return line.showsScratch()
                ? Optional.of("temporary folder: " + System.getProperty("java.io.tmpdir") + "\n")
                : Optional.empty();
    }

    private String specials(CommandLine line) {
        Path folder = terminal.folder();
        Request request = new Request(folder, folder, "", line.options(), (document, page) -> folder, ignored -> {});
        return new Pipeline(terminal.environment())
                .specialHandlers(request).stream()
                        .map(handler -> String.format("%-10s %s\n", handler.name(), handler.description()))
                        .sorted()
                        .collect(Collectors.joining());
    }

    private String program() {
        return terminal.asDvisvgm() ? "dvisvgm" : "texsvg";
    }
}
