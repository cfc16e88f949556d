package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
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
import java.util.Set;

/** Reads the output of a {@link FormulaBatch}, with one set of fonts for all its pages. */
final class BatchReader implements AutoCloseable {
    private final Job job;
    private final Path sourceFolder;
    private final Document document;

    /** It may read nothing but the installation, and so refuses the project's files. */
    private final FileSearch installed;

    /** The files that have been checked, and those that only the first formula depends on. */
    private final Set<Path> seen = new HashSet<>();

    private Set<Path> installedFiles = Set.of();

    BatchReader(TexTask first, TexRun run, Workspace workspace) {
        Job own = first.job();
        Options options = optionsOfFormula(own.options());
        this.job = new Job(
                workspace.file(first.program().outputSuffix()),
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
        this.document = first.program().writesPdf() ? TexPdfDocument.open(job, unnamed) : new DviDocument(job, unnamed);
    }

    /** The options with what a formula implies. */
    static Options optionsOfFormula(Options given) {
        return given.with(given.box().withExact(true));
    }

    /**
     * Reads a page, after those before it.
     *
     * @throws ConversionException if this page or a later one may differ from that of the formula alone: a warning is
     *     given only once, and a file of the project may stand in for a package whose commands we know
     */
    FormulaBatch.Result read(int number) {
        Page page = document.page(number);
        if (job.reporter().hasWarned()) {
            throw new ConversionException("the reader has warned of something");
        }
        admit(job.files().filesRead());
        return new FormulaBatch.Result(page, document.inkOf(page), installedFiles);
    }

    @Override
    public void close() {
        document.close();
    }

    private void admit(Set<Path> files) {
        for (Path file : files) {
            if (seen.add(file)) {
                if (sourceFolder.equals(file.getParent())) {
                    throw new ConversionException("the batch has read " + file);
                }
                installed.admit(file);
                installedFiles = installed.filesRead();
            }
        }
    }
}
