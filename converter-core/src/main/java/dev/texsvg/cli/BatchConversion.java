package dev.texsvg.cli;

import dev.texsvg.ConversionRequest;
import dev.texsvg.Converter;
import dev.texsvg.SourceFiles;
import dev.texsvg.system.process.ScratchFolder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts all inputs of a command line. One that fails does not stop the others. */
record BatchConversion(CommandLine line, ProcessContext process, Converter converter, FigureWriter writer) {
    /** A finished file waits only with its messages, so many may wait behind a slow one. */
    private static final int WAITING_FILES = 64;

    BatchConversion(CommandLine line, ProcessContext process) {
        this(line, process, process.converter(), new FigureWriter(line.command(), process));
    }

    void run(Console console) {
        if (!line.inputs().contains(CommandLine.STANDARD_INPUT)) {
            convert(inputs(null), console);
            return;
        }
        try (ScratchFolder scratch = ScratchFolder.create(
                line.options().input().scratchFolder(), line.options().input().keep())) {
            convert(inputs(InputFile.ofStream(process.in(), scratch.path(), line.options())), console);
        }
    }

    private List<InputFile> inputs(@Nullable InputFile standard) {
        List<InputFile> inputs = new ArrayList<>();
        for (String operand : line.inputs()) {
            InputFile input = standard != null && operand.equals(CommandLine.STANDARD_INPUT)
                    ? standard
                    : InputFile.named(operand, process.folder(), line.options().input());
            writer.protect(input.file());
            inputs.add(input);
        }
        return inputs;
    }

    private void convert(List<InputFile> inputs, Console console) {
        if (inputs.size() > 1 || !SourceFiles.isTex(inputs.get(0).file())) {
            convertAll(inputs, console);
            return;
        }
        WarmUp warmUp = new WarmUp(converter, line.options());
        try (warmUp) {
            convertAll(inputs, console);
        }
    }

    private void convertAll(List<InputFile> inputs, Console console) {
        int threads = line.command().threads();
        OrderedExecutor.Listener printer = (lines, done, total) -> {
            console.print(lines);
            console.showProgress(done, total);
        };
        if (inputs.size() == 1 || line.options().animation().fps().isPresent()) {
            new FileConversion(this, inputs, 1).run(threads, printer);
            return;
        }
        List<ConversionRequest> requests = new ArrayList<>();
        for (InputFile input : inputs) {
            requests.add(input.request(line.options()));
        }
        BatchConversion batch = new BatchConversion(line, process, converter.expecting(requests), writer);
        try (OrderedExecutor work = new OrderedExecutor(threads, inputs.size(), WAITING_FILES, printer)) {
            for (int i = 0; i < inputs.size(); i++) {
                FileConversion conversion = new FileConversion(batch, List.of(inputs.get(i)), i + 1);
                work.submit(() -> {
                    List<ConsoleLine> all = new ArrayList<>();
                    conversion.run(1, (lines, done, total) -> all.addAll(lines));
                    return all;
                });
            }
        }
    }
}
