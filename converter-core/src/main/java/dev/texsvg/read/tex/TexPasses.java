package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.texsvg.ConversionException;
import dev.texsvg.read.Job;
import dev.texsvg.system.io.FileContent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs TeX on one source until the output is final. */
final class TexPasses {

    private static final int MOST_RERUNS = 4;

    /** Each level of included files that were saved in another encoding takes a run. */
    private static final int MOST_RUNS = 30;

    /** The lists of contents and beamer's navigation. LaTeX reads them in the next run, and never asks for one. */
    private static final List<String> LIST_SUFFIXES = List.of(".toc", ".lof", ".lot", ".nav");

    private final TexTask task;
    private final Job job;
    private final Workspace workspace;
    private final IncludedText includedText;
    private final ImageSizes imageSizes;
    private final Optional<FontNameMap> fontMap;
    private final Set<Path> admitted = new HashSet<>();

    TexPasses(TexTask task, Workspace workspace) {
        this.task = task;
        this.job = task.job();
        this.workspace = workspace;
        this.includedText = new IncludedText(workspace, task.source());
        this.imageSizes = new ImageSizes(job, workspace);
        this.fontMap = task.program().readsFontMap() ? Optional.of(new FontNameMap(job, workspace)) : Optional.empty();
    }

    /** Returns the last run. If that failed, it was made from the whole text, so its error is the source's own. */
    TexRun finish(PreambleFormats formats) {
        return finish(prepare(formats));
    }

    /** The first run alone, whether or not its output is final. */
    TexRun runOnce(PreambleFormats formats) {
        return run(prepare(formats));
    }

    /** For the workspace of that engine. */
    TexRun finish(WaitingEngine engine) {
        return finish(Optional.of(engine));
    }

    private TexRun finish(Optional<LoadedPreamble> offered) {
        Optional<LoadedPreamble> preamble = offered;
        int reruns = 0;
        for (int runs = 0; runs < MOST_RUNS; runs++) {
            List<String> carriedIn = carriedOver();
            TexRun run = run(preamble);
            // This comes first, since even an error message can quote a forbidden file.
            admit(run.files().inputs());
            if (supplyWhatWasMissing(run)) {
                workspace.prepare();
            } else if (!run.succeeded() && preamble.isPresent()) {
                preamble = Optional.empty();
                workspace.prepare();
            } else if (!run.succeeded()) {
                return run;
            } else if (!run.log().asksForRerun() && carriedOver().equals(carriedIn)) {
                preamble.ifPresent(used -> job.reporter().detail(used.description()));
                return run;
            } else if (reruns++ == MOST_RERUNS) {
                job.reporter().warn("TeX still asks to be rerun after " + reruns + " runs; references may be wrong");
                return run;
            }
        }
        throw new ConversionException(
                "TeX asks for new files after " + MOST_RUNS + " runs; save the included files as UTF-8");
    }

    /** Returns the format to run on, if there is one. */
    private Optional<LoadedPreamble> prepare(PreambleFormats formats) {
        fontMap.ifPresent(FontNameMap::write);
        Optional<LoadedPreamble> format = usableFormat(formats);
        workspace.prepare();
        return format;
    }

    private TexRun run(Optional<LoadedPreamble> preamble) {
        return preamble.isPresent()
                ? preamble.get().run(task.text(), workspace)
                : workspace.run(task.text().whole());
    }

    private Optional<LoadedPreamble> usableFormat(PreambleFormats formats) {
        if (!workspace.command().canUseOwnFormats() || !task.canSharePreamble()) {
            return Optional.empty();
        }
        Optional<PreambleFormat> format =
                formats.find(task.preambleKey(), () -> PreambleFormat.compile(task.text(), task.program(), workspace));
        format.ifPresent(found -> admit(found.inputs()));
        return format.filter(found -> !includedText.repair(found.inputs())).map(LoadedPreamble.class::cast);
    }

    private void admit(Set<Path> files) {
        files.stream().filter(admitted::add).forEach(job.files()::admit);
    }

    private boolean supplyWhatWasMissing(TexRun run) {
        boolean repaired = includedText.repair(run.files().inputs());
        boolean measured = imageSizes.answer(run.log());
        return repaired || measured || (!run.succeeded() && supplyFonts(run));
    }

    /** A PDF engine notices a font without outlines only after the last page, so that error has no place. */
    private boolean supplyFonts(TexRun run) {
        return fontMap.isPresent()
                && TexError.firstIn(run.log(), workspace)
                        .flatMap(TexError::file)
                        .isEmpty()
                && (fontMap.get().addFontsOf(run) || workspace.allowBitmapFonts());
    }

    /** What one run leaves for the next without saying so in the log: the lists, and TikZ's remembered positions. */
    private List<String> carriedOver() {
        List<String> lines = new ArrayList<>(linesOf(".aux"));
        lines.removeIf(line -> !line.contains("\\pgfsyspdfmark"));
        LIST_SUFFIXES.forEach(suffix -> lines.addAll(linesOf(suffix)));
        return lines;
    }

    private List<String> linesOf(String suffix) {
        Path file = workspace.file(suffix);
        return Files.isRegularFile(file)
                ? new String(FileContent.read(file), ISO_8859_1).lines().toList()
                : List.of();
    }
}
