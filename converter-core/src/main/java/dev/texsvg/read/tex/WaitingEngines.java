package dev.texsvg.read.tex;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** At most one {@link WaitingEngine} for each preamble. Safe for many threads. */
final class WaitingEngines {
    private final Map<List<String>, WaitingEngine> engines = new HashMap<>();

    /** Keeps or starts an engine for the preamble of each task, and ends the others. */
    synchronized void keepFor(List<TexTask> tasks) {
        Map<List<String>, TexTask> wanted = new LinkedHashMap<>();
        tasks.stream().filter(TexTask::canStartEarly).forEach(task -> wanted.putIfAbsent(task.engineKey(), task));
        Map.copyOf(engines).forEach((key, engine) -> {
            if (!wanted.containsKey(key) || engine.isSpoilt()) {
                engines.remove(key);
                engine.close();
            }
        });
        wanted.forEach((key, task) ->
                engines.computeIfAbsent(key, unused -> WaitingEngine.start(task).orElse(null)));
    }

    /** The engine for a task, whose workspace the caller must close. */
    Optional<WaitingEngine> take(TexTask task) {
        WaitingEngine engine;
        synchronized (this) {
            engine = engines.isEmpty() || !task.canStartEarly() ? null : engines.remove(task.engineKey());
        }
        if (engine != null && !engine.isReady()) {
            engine.close();
            return Optional.empty();
        }
        return Optional.ofNullable(engine);
    }
}
