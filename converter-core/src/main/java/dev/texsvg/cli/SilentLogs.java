package dev.texsvg.cli;

import org.apache.commons.logging.Log;
import org.apache.commons.logging.impl.LogFactoryImpl;
import org.apache.commons.logging.impl.NoOpLog;

/** Keeps the remarks of FontBox and PDFBox out of our messages, which callers parse. */
final class SilentLogs extends LogFactoryImpl {
    private SilentLogs() {}

    /** If a system property named this factory, Commons Logging would still open every jar to look for settings. */
    static void install() {
        factories.put(Thread.currentThread().getContextClassLoader(), new SilentLogs());
    }

    @Override
    public Log getInstance(String name) {
        return new NoOpLog();
    }
}
