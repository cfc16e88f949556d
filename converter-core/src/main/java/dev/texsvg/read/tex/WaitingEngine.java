package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.system.process.ChildProcess;
import dev.texsvg.system.process.Daemons;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** A TeX that has read a source up to the start of its document, and waits for the rest. It typesets one figure. */
final class WaitingEngine implements LoadedPreamble, AutoCloseable {
    private static final String BODY = "texsvg-body.tex";

    /** What TeX prints when its text has run out. */
    private static final String PROMPT = "\n*";

    private final Workspace workspace;
    private final ChildProcess process;

    /** Empty if the preamble has failed, or one of its files was saved while TeX read them. */
    private final CompletableFuture<Optional<FileStamps>> loaded;

    private boolean isUsed;

    private WaitingEngine(Workspace workspace, TexInputText text) {
        long start = System.currentTimeMillis();
        this.workspace = workspace;
        this.process = workspace.begin(text.upToDocument());
        this.loaded = CompletableFuture.supplyAsync(
                () -> awaitPreamble(start), work -> Daemons.start("texsvg-preamble", work));
    }

    /** Returns at once, while TeX reads on. Gives nothing if this TeX cannot wait, or cannot be started. */
    static Optional<WaitingEngine> start(TexTask task) {
        Workspace workspace = null;
        WaitingEngine engine = null;
        try {
            workspace = new Workspace(task.job(), task.program(), task.source());
            if (workspace.command().canWait()) {
                if (task.program().readsFontMap()) {
                    new FontNameMap(task.job(), workspace).write();
                }
                workspace.prepare();
                engine = new WaitingEngine(workspace, task.text());
            }
        } catch (ConversionException reportedLater) {
            // The conversion meets the same fault, such as an engine that is not installed.
        } finally {
            if (engine == null && workspace != null) {
                workspace.close();
            }
        }
        return Optional.ofNullable(engine);
    }

    Workspace workspace() {
        return workspace;
    }

    /** Waits until TeX has read the preamble, and tells whether it would read the same now. */
    boolean isReady() {
        return loaded.join().filter(FileStamps::areUnchanged).isPresent() && process.isAlive();
    }

    /** Whether it is known already that it cannot be used. */
    boolean isSpoilt() {
        return loaded.isDone() && !isReady();
    }

    /** A later pass starts TeX anew. */
    @Override
    public TexRun run(TexInputText text, Workspace own) {
        if (isUsed) {
            return own.run(text.whole());
        }
        isUsed = true;
        loaded.join();
        own.write(BODY, text.insideDocument());
        return own.finish(process, "\\TexsvgInput " + BODY + "\n");
    }

    @Override
    public String description() {
        return "an engine was waiting with the preamble loaded";
    }

    @Override
    public void close() {
        process.close();
        workspace.close();
    }

    private Optional<FileStamps> awaitPreamble(long start) {
        try {
            if (!process.awaitOutput(PROMPT)) {
                process.close();
                return Optional.empty();
            }
            Set<Path> files = workspace.recordedFiles().inputs();
            FileStamps stamps = new FileStamps(files, workspace.sourceFolder());
            return files.stream().anyMatch(file -> file.toFile().lastModified() > start)
                    ? Optional.empty()
                    : Optional.of(stamps);
        } catch (ConversionException closedMeanwhile) {
            return Optional.empty();
        }
    }
}
