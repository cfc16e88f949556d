package dev.texsvg.system.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Drains a program's output and keeps the end of it, since a program in a loop prints without bound. */
final class OutputTail {

    private static final int KEPT_BYTES = 1 << 20;

    /** A grandchild may hold the pipe open after the program has ended. */
    private static final long WAIT_MILLIS = 5000;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final Thread reader;
    private boolean hasEnded;

    OutputTail(InputStream output) {
        reader = Daemons.start("texsvg-output", () -> drain(output));
    }

    String text() throws InterruptedException {
        reader.join(WAIT_MILLIS);
        return kept.toString(UTF_8);
    }

    /** Waits until the output ends in that text, and returns false if it is closed or the time is up first. */
    synchronized boolean awaitEnding(String ending, long millis) throws InterruptedException {
        long deadline = System.currentTimeMillis() + millis;
        while (!kept.toString(UTF_8).endsWith(ending)) {
            long left = deadline - System.currentTimeMillis();
            if (hasEnded || left <= 0) {
                return false;
            }
            wait(left);
        }
        return true;
    }

    private void drain(InputStream output) {
        byte[] chunk = new byte[8192];
        try (output) {
            for (int count = output.read(chunk); count >= 0; count = output.read(chunk)) {
                keep(chunk, count);
            }
        } catch (IOException closed) {
            // Stopping the program closes the pipe; what came before is kept.
        } finally {
            end();
        }
    }

    private synchronized void keep(byte[] chunk, int count) {
        kept.write(chunk, 0, count);
        if (kept.size() > 2 * KEPT_BYTES) {
            byte[] all = kept.toByteArray();
            kept.reset();
            kept.write(all, all.length - KEPT_BYTES, KEPT_BYTES);
        }
        notifyAll();
    }

    private synchronized void end() {
        hasEnded = true;
        notifyAll();
    }
}
