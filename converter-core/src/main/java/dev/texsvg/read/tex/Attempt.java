package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.read.Job;
import dev.texsvg.system.process.ChildProcess;
import dev.texsvg.system.report.Reporter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** One source on one route. Closing it removes its files, unless its output was taken. */
final class Attempt implements AutoCloseable {
    private final Job job;
    private final TexSource source;
    private final TexProgram program;
    private final TexInputText text;
    private final Workspace workspace;
    private final TexRun run;
    private final Optional<TexError> error;
    private boolean outputTaken;

    private Attempt(TexTask task, Workspace workspace, TexRun run) {
        this.job = task.job();
        this.source = task.source();
        this.program = task.program();
        this.text = task.text();
        this.workspace = workspace;
        this.run = run;
        this.error = run.succeeded() ? Optional.empty() : TexError.firstIn(run.log(), workspace);
    }

    /** Runs TeX until its output is final, or it stops at an error. */
    static Attempt make(TexTask task, PreambleFormats formats, WaitingEngines engines) {
        Job job = task.job();
        if (task.program().family().isJapanese() && task.source().isEightBit()) {
            throw new ConversionException("the source is not Unicode, and may be Shift JIS or EUC; save it as UTF-8");
        }
        Optional<WaitingEngine> waiting = engines.take(task);
        Workspace workspace =
                waiting.isPresent() ? waiting.get().workspace() : new Workspace(job, task.program(), task.source());
        try {
            if (job.options().input().keep()) {
                job.reporter().message("TeX's files are kept in " + workspace.folder());
            }
            TexPasses passes = new TexPasses(task, workspace);
            TexRun run = waiting.isPresent() ? passes.finish(waiting.get()) : passes.finish(formats);
            return new Attempt(task, workspace, run);
        } catch (RuntimeException failure) {
            waiting.ifPresent(WaitingEngine::close);
            workspace.close();
            throw failure;
        }
    }

    boolean succeeded() {
        return run.succeeded();
    }

    Map<Need, String> evidence() {
        return RunEvidence.of(run, error, program, source, workspace);
    }

    boolean metMathInText() {
        return error.filter(found -> found.kind() == TexError.Kind.MATH_IN_TEXT).isPresent();
    }

    ConversionException error(Optional<String> engineRemedy) {
        ChildProcess.Result process = run.process();
        return error.map(found -> new TexErrorMessage(workspace, job.reporter().place()).of(found, engineRemedy))
                .orElseGet(() -> new ConversionException(
                        TexErrorMessage.ofProgram(program.name(), process.status(), process.out() + process.err())));
    }

    /** Reports what the run has lost, and hands its files to the caller. */
    TexOutput takeOutput() {
        reportLosses(run.log(), job.reporter());
        if (!program.writesPdf() && run.files().outputs().contains(workspace.file(".pdf"))) {
            throw new ConversionException(
                    "the source sets \\pdfoutput, and a PDF would lose what it writes for DVI; remove that");
        }
        Path written = workspace.file(program.outputSuffix());
        if (written.toFile().length() == 0) {
            throw new ConversionException("TeX made no page; put something to show in the document");
        }
        Path file = program.needsXdvipdfmx() ? Xdvipdfmx.convert(written, job, workspace) : written;
        outputTaken = true;
        return new TexOutput(
                file, program.writesPdf(), ImpliedOptions.of(text, run.log()).addedTo(job.options()), workspace);
    }

    @Override
    public void close() {
        if (!outputTaken) {
            workspace.close();
        }
    }

    private static void reportLosses(TexLog log, Reporter reporter) {
        for (String gap : log.notes(Note.GAP)) {
            reporter.lost("the DVI route cannot draw " + gap
                    + "; do without that, or use pdflatex or lualatex, with nothing that needs DVI");
        }
        for (String character : log.missingCharacters()) {
            reporter.lost("there is no character " + character + "; choose a font that has it");
        }
        for (String file : log.notes(Note.PLOT_DATA)) {
            reporter.warn("a plot is left out, since there is no file \"" + file + "\"; add the file, or, if gnuplot"
                    + " is to make it, install that and allow it with --shell-escape");
        }
        log.undefinedReferences().forEach(reporter::warn);
    }
}
