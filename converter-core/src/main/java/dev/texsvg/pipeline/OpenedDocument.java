package dev.texsvg.pipeline;

import dev.texsvg.compose.animation.AnimatePackage;
import dev.texsvg.compose.media.MediaEmbedder;
import dev.texsvg.options.Options;
import dev.texsvg.page.Page;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.PageNames;
import dev.texsvg.read.tex.TexOutput;
import dev.texsvg.svg.GlyphPathCache;
import dev.texsvg.svg.SvgWriter;
import dev.texsvg.system.report.Reporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An input whose pages each become a figure. */
final class OpenedDocument implements OpenedInput {
    private final Job job;
    private final InputKind kind;
    private final SvgWriter writer;
    private final Document document;
    private final PageNames names;
    private final @Nullable TexOutput typeset;

    OpenedDocument(
            Job job, InputKind kind, OutputNames outputNames, @Nullable TexOutput typeset, GlyphPathCache glyphPaths) {
        this(job, kind, () -> kind.open(job, outputNames), outputNames, typeset, glyphPaths);
    }

    /** For a document that is not read from the job's file by the reader of its kind. */
    OpenedDocument(
            Job job,
            InputKind kind,
            Supplier<Document> reader,
            OutputNames outputNames,
            @Nullable TexOutput typeset,
            GlyphPathCache glyphPaths) {
        this.job = job;
        this.kind = kind;
        this.writer = new SvgWriter(job.options(), glyphPaths);
        this.typeset = typeset;
        this.document = reader.get();
        this.names = new PageNames(outputNames, document);
    }

    @Override
    public Options options() {
        return job.options();
    }

    @Override
    public PageNames names() {
        return names;
    }

    private Reporter reporter() {
        return job.reporter();
    }

    @Override
    public List<Integer> selectedPages() {
        int count = document.pageCount();
        if (count > options().limits().pages()) {
            throw reporter().error("it has more than " + options().limits().pages() + " pages; raise --max-pages");
        }
        List<Integer> selected = new ArrayList<>();
        for (int page = 1; page <= count; page++) {
            if (job.selects(page, count)) {
                selected.add(page);
            }
        }
        if (count == 0) {
            throw reporter().error("it has no pages; put something to show in it");
        }
        if (selected.isEmpty()) {
            throw reporter()
                    .error("it has " + count + (count == 1 ? " page" : " pages") + ", and --page="
                            + options().pages().ranges() + " selects none; choose pages that it has");
        }
        return selected;
    }

    @Override
    public SvgFigure figure(int number) {
        Reporter reporter = reporter().onPage(number);
        return Failures.at(reporter.place(), () -> {
            Map<String, Path> companions = new TreeMap<>();
            Page read = page(number, typeset != null, companions);
            Page page = AnimatePackage.withKeyframes(PageLayout.finish(read, options()), options());
            return new SvgFigure(page, number, options(), writer, reporter, companions);
        });
    }

    @Override
    public Set<Path> filesRead() {
        Set<Path> read = new HashSet<>(job.files().filesRead());
        if (typeset != null) {
            Path scratch = typeset.folder();
            read.removeIf(file -> file.startsWith(scratch));
        }
        return read;
    }

    @Override
    public boolean neededTex() {
        return typeset != null || job.files().usedInstallation();
    }

    @Override
    public void close() {
        try {
            document.close();
        } finally {
            if (typeset != null) {
                typeset.close();
            }
        }
    }

    InputKind kind() {
        return kind;
    }

    /** A page with its box chosen and its images inside, not yet transformed. Media too large to embed are added to {@code companions}. */
    Page frame(int number, Map<String, Path> companions) {
        return Failures.at(reporter().onPage(number).place(), () -> page(number, true, companions));
    }

    private Page page(int number, boolean allImages, Map<String, Path> companions) {
        Page page = document.page(number);
        Page boxed = page.withBox(PageLayout.box(page, document, options().box().size()));
        Path shortLived = typeset == null ? null : typeset.folder();
        return new MediaEmbedder(job, reporter().onPage(number), shortLived, companions).apply(boxed, allImages);
    }
}
