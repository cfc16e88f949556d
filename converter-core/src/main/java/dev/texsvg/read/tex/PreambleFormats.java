package dev.texsvg.read.tex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The formats of the preambles met lately. A preamble is compiled when it comes a second time, so one figure pays nothing. */
final class PreambleFormats {

    /** A format takes about twenty megabytes of the disk. */
    private static final int REMEMBERED = 32;

    private enum State {
        NEW,
        SEEN,
        COMPILING,
        READY,
        UNFIT
    }

    private final Map<List<String>, Slot> slots = new LinkedHashMap<>(REMEMBERED, 1, true);

    /**
     * The format for a preamble. While another thread compiles it there is none, since typesetting without is no slower
     * than waiting.
     *
     * @param key all that the format depends on, files aside
     */
    Optional<PreambleFormat> find(List<String> key, Supplier<Optional<PreambleFormat>> compiler) {
        Slot slot = slot(key);
        if (slot.claim()) {
            Optional<PreambleFormat> compiled = Optional.empty();
            try {
                compiled = compiler.get();
                return compiled;
            } finally {
                slot.fill(compiled);
            }
        }
        return slot.format();
    }

    private synchronized Slot slot(List<String> key) {
        Slot slot = slots.computeIfAbsent(key, unused -> new Slot());
        if (slots.size() > REMEMBERED) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }

    private static final class Slot {
        private State state = State.NEW;
        private Optional<PreambleFormat> format = Optional.empty();

        /** Whether the caller is to compile it now. */
        synchronized boolean claim() {
            State before = state;
            if (state == State.NEW
                    || (state == State.READY
                            && format().filter(PreambleFormat::isFresh).isEmpty())) {
                format = Optional.empty();
                state = State.SEEN;
            } else if (state == State.SEEN) {
                state = State.COMPILING;
            }
            return before == State.SEEN;
        }

        synchronized void fill(Optional<PreambleFormat> compiled) {
            format = compiled;
            state = compiled.isPresent() ? State.READY : State.UNFIT;
        }

        synchronized Optional<PreambleFormat> format() {
            return format;
        }
    }
}
