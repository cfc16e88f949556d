package dev.texsvg.read.tex;

import dev.texsvg.SourceFiles;
import dev.texsvg.options.Options;
import dev.texsvg.options.PageRanges;
import dev.texsvg.page.Page;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.dvi.DviDocument;
import dev.texsvg.read.pdf.TexPdfDocument;
import dev.texsvg.texmf.FileSearch;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the output of a {@link BatchRun}, with one set of fonts for all its pages. */
final class BatchReader implements AutoCloseable {
    private final Job job;
    private final ImpliedOptions implied;
    private final Path sourceFolder;
    private final Document document;

    /** It may read nothing but the installation, and so refuses the project's files. */
    private final FileSearch installed;

    /** The files that have been checked, and those that only the first figure depends on. */
    private final Set<Path> seen = new HashSet<>();

    private Set<Path> installedFiles = Set.of();

    /**
     * Whether pages may differ from those of the figures alone: a warning is given only once, and a file of the project
     * may stand in for a package whose commands we know.
     */
    private boolean isSpoilt;

    BatchReader(TexTask task, TexRun run, Workspace workspace) {
        Job own = task.job();
        this.implied = ImpliedOptions.of(task.text(), run.log());
        Options options = implied.addedTo(own.options());
        this.job = new Job(
                workspace.file(task.program().outputSuffix()),
                options.with(options.pages().withRanges(PageRanges.ALL)),
                own.reporter(),
                own.files(),
                own.fonts());
        this.sourceFolder = workspace.sourceFolder();
        this.installed = new FileSearch(own.files().installation(), List.of(), List.of());
        Path source = own.file().normalize();
        seen.addAll(List.of(source, SourceFiles.optionsFileOf(source)));
        admit(run.files().inputs());
        OutputNames unnamed = (all, page) -> source;
        this.document = task.program().writesPdf() ? TexPdfDocument.open(job, unnamed) : new DviDocument(job, unnamed);
    }

    /** Reads a page, after those before it. Gives nothing if the figure may differ when it is typeset alone. */
    Optional<BatchResult> read(int number) {
        if (isSpoilt) {
            return Optional.empty();
        }
        Page page = document.page(number);
        isSpoilt = job.reporter().hasWarned();
        admit(job.files().filesRead());
        return isSpoilt
                ? Optional.empty()
                : Optional.of(new BatchResult(page, document.inkOf(page), implied, installedFiles));
    }

    @Override
    public void close() {
        document.close();
    }

    private void admit(Set<Path> files) {
        int known = seen.size();
        for (Path file : files) {
            if (seen.add(file)) {
                isSpoilt |= sourceFolder.equals(file.getParent());
                installed.admit(file);
            }
        }
        if (seen.size() > known) {
            installedFiles = installed.filesRead();
        }
    }
}
