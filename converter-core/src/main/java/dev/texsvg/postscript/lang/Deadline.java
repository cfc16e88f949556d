package dev.texsvg.postscript.lang;

import dev.texsvg.ConversionException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;

/** Ends a program that runs for longer than {@code --max-ps-time}. */
public final class Deadline {
    private static final int STEPS_PER_LOOK = 512;

    /** After this the processor's time counts, so that a busy machine refuses no more. Its clock is slow to load. */
    private static final long LONG_RUN_NANOS = 1_000_000_000;

    private final double seconds;
    private long start = System.nanoTime();
    private long usedBefore;
    private boolean byProcessor;
    private int steps;

    Deadline(double seconds) {
        this.seconds = seconds;
    }

    /** Gives the next page the whole time. */
    public void restart() {
        usedBefore = 0;
        resume();
    }

    /** Starts the clock. Between a page's specials it stands still, since fonts may be made then. */
    public void resume() {
        byProcessor = false;
        start = System.nanoTime();
    }

    public void pause() {
        usedBefore += now() - start;
        resume();
    }

    /** Notes a small step; the clock is read only now and then. */
    public void tick() {
        if (--steps < 0) {
            check();
        }
    }

    /** Reads the clock now, as an operator does that may take long. */
    public void check() {
        steps = STEPS_PER_LOOK;
        if (!byProcessor && now() - start > LONG_RUN_NANOS && processorTime() >= 0) {
            pause();
            byProcessor = true;
            start = now();
        }
        if (usedBefore + now() - start > seconds * 1e9) {
            throw new ConversionException("the PostScript program ran for more than "
                    + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString()
                    + " s; look for a loop that never ends, or raise --max-ps-time");
        }
    }

    private long now() {
        return byProcessor ? processorTime() : System.nanoTime();
    }

    /** -1 where Java cannot tell. */
    private static long processorTime() {
        return Threads.CLOCK.isCurrentThreadCpuTimeSupported() ? Threads.CLOCK.getCurrentThreadCpuTime() : -1;
    }

    private static final class Threads {
        static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
    }
}
