package dev.texsvg.read.tex;

import dev.texsvg.system.process.Daemons;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Figures with one preamble, which wait for a {@link BatchRun}. The threads that ask for them do the runs, so as many run
 * at once as the caller has chosen. While its own figure is in another thread's run, a thread takes on later ones.
 */
final class Batch {
    private final BatchRun.Setup setup;
    private final TreeMap<Integer, BatchMember> waiting = new TreeMap<>();

    /** By position, until they are asked for. A figure without a result is to be typeset alone. */
    private final Map<Integer, Optional<BatchResult>> settled = new HashMap<>();

    Batch(BatchRun.Setup setup) {
        this.setup = setup;
    }

    /** Returns how many figures wait now. */
    synchronized int add(BatchMember member) {
        waiting.put(member.position(), member);
        return waiting.size();
    }

    /** Starts the first run in the background, with an engine that has been started on the preamble. */
    synchronized void startOn(Optional<WaitingEngine> engine) {
        List<BatchMember> members = takeFrom(waiting.firstKey());
        Daemons.start("texsvg-batch", () -> run(members, engine));
    }

    /** The page of a figure, unless that is to be typeset alone. Each may be asked for once. */
    Optional<BatchResult> resultOf(int position) {
        try {
            for (List<BatchMember> work = workFor(position); !work.isEmpty(); work = workFor(position)) {
                run(work, Optional.empty());
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            return Objects.requireNonNullElse(settled.remove(position), Optional.empty());
        }
    }

    /** The figures of the next run, or none once the wanted one is settled. */
    private synchronized List<BatchMember> workFor(int wanted) throws InterruptedException {
        while (!settled.containsKey(wanted) && waiting.isEmpty()) {
            wait();
        }
        return settled.containsKey(wanted)
                ? List.of()
                : takeFrom(waiting.containsKey(wanted) ? wanted : waiting.firstKey());
    }

    private List<BatchMember> takeFrom(int first) {
        int length = setup.kind().runLength(waiting.size());
        List<BatchMember> members = new ArrayList<>(List.of(Objects.requireNonNull(waiting.remove(first))));
        while (members.size() < length) {
            members.add(waiting.pollFirstEntry().getValue());
        }
        return members;
    }

    /** Whatever happens, each figure is settled or waits again, so that no thread waits for ever. */
    private void run(List<BatchMember> members, Optional<WaitingEngine> engine) {
        Map<Integer, BatchMember> open = new HashMap<>();
        members.forEach(member -> open.put(member.position(), member));
        try {
            // One figure gains nothing from a batch.
            List<BatchMember> again = members.size() == 1
                    ? List.of()
                    : new BatchRun(setup, members).typeset(engine, (member, result) -> {
                        open.remove(member.position());
                        settle(member.position(), Optional.of(result));
                    });
            again.forEach(member -> open.remove(member.position()));
            putBack(again);
        } finally {
            open.keySet().forEach(position -> settle(position, Optional.empty()));
        }
    }

    private synchronized void settle(int position, Optional<BatchResult> result) {
        settled.put(position, result);
        notifyAll();
    }

    private synchronized void putBack(List<BatchMember> members) {
        members.forEach(this::add);
        notifyAll();
    }
}
