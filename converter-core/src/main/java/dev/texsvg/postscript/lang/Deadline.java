package dev.texsvg.postscript.lang;

import dev.texsvg.ConversionException;
import java.math.BigDecimal;

/** Ends a program that runs for longer than {@code --max-ps-time}. */
public final class Deadline {
    private static final int STEPS_PER_LOOK = 512;

    private final double seconds;
    private long start = System.nanoTime();
    private long usedBefore;
    private int steps;

    Deadline(double seconds) {
        this.seconds = seconds;
    }

    /** Gives the next page the whole time. */
    public void restart() {
        usedBefore = 0;
        start = System.nanoTime();
    }

    /** Starts the clock. Between a page's specials it stands still, since fonts may be made then. */
    public void resume() {
        start = System.nanoTime();
    }

    public void pause() {
        usedBefore += System.nanoTime() - start;
        start = System.nanoTime();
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
        if (usedBefore + System.nanoTime() - start > seconds * 1e9) {
            throw new ConversionException("the PostScript program ran for more than "
                    + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString()
                    + " s; look for a loop that never ends, or raise --max-ps-time");
        }
    }
}
