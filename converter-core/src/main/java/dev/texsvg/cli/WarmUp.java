package dev.texsvg.cli;

import dev.texsvg.ConversionException;
import dev.texsvg.Converter;
import dev.texsvg.options.Options;
import dev.texsvg.system.process.Daemons;
import dev.texsvg.system.process.ScratchFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Converts a sample while the command waits for TeX, so that the classes are ready when TeX's output comes. */
final class WarmUp implements AutoCloseable {
    /** About what the command takes to start TeX, which the sample would otherwise hold up on two cores. */
    private static final long DELAY_MILLIS = 90;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;

    /** Of the options, only the folder for temporary files counts. */
    WarmUp(Converter converter, Options options) {
        this.thread = Daemons.start("texsvg-warm-up", () -> warmUp(converter, options));
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            thread.join();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }

    private void warmUp(Converter converter, Options options) {
        try {
            if (!closed.await(DELAY_MILLIS, TimeUnit.MILLISECONDS)) {
                convertSample(converter, options);
            }
        } catch (ConversionException | IOException | InterruptedException harmless) {
            // The real conversion is only slower.
        }
    }

    private static void convertSample(Converter converter, Options options) throws IOException {
        try (ScratchFolder scratch = ScratchFolder.create(options.input().scratchFolder(), false)) {
            Path sample = Files.write(scratch.path().resolve("sample.pdf"), TrainingFiles.pdf());
            converter.convert(sample, Options.defaults()).figures().get(0).writeTo(OutputStream.nullOutputStream());
        }
    }
}
