package dev.texsvg.system.process;

import dev.texsvg.ConversionException;

/** Work that is done if the JVM exits, as on Ctrl-C, before the hook is cancelled. */
final class ExitHook {

    private final Thread thread;

    ExitHook(Runnable work) {
        thread = new Thread(work, "texsvg-exit");
        try {
            Runtime.getRuntime().addShutdownHook(thread);
        } catch (IllegalStateException exiting) {
            work.run();
            throw new ConversionException("", "the conversion was interrupted", exiting);
        }
    }

    void cancel() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException exiting) {
            // The work is being done.
        }
    }
}
