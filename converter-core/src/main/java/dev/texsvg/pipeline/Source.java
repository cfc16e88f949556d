package dev.texsvg.pipeline;

import dev.texsvg.input.Document;
import dev.texsvg.input.Job;
import dev.texsvg.input.OutputNames;
import dev.texsvg.input.PageNames;
import dev.texsvg.media.Embedding;
import dev.texsvg.options.Options;
import dev.texsvg.page.Page;
import dev.texsvg.report.Reporter;
import dev.texsvg.svg.SvgWriter;
import dev.texsvg.tex.Typeset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An opened input. Its pages are read by one thread, in rising order. */
public final class Source implements AutoCloseable {
    private final Job job;
    private final SvgWriter writer;
    private final Document document;
    private final PageNames names;
    private final @Nullable Typeset typeset;

    Source(Job job, InputKind kind, OutputNames outputNames, @Nullable Typeset typeset) {
        this.job = job;
        this.writer = new SvgWriter(job.options());
        this.typeset = typeset;
        this.document = kind.open(job, outputNames);
        this.names = new PageNames(outputNames, document);
    }

    /** With the figure's own flags. */
    public Options options() {
        return job.options();
    }

    public PageNames names() {
        return names;
    }

    public Reporter reporter() {
        return job.reporter();
    }

    /** The numbers of the pages to convert; never none. */
    public List<Integer> selectedPages() {
        int count = document.pageCount();
        if (count > options().limits().pages()) {
            throw reporter().error("it has more than " + options().limits().pages() + " pages; raise --max-pages");
        }
        List<Integer> selected = new ArrayList<>();
        for (int page = 1; page <= count; page++) {
            if (job.selects(page)) {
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

    public SvgFigure figure(int number) {
        Reporter reporter = reporter().onPage(number);
        return Failures.at(reporter.place(), () -> {
            Embedding embedding = embedding(reporter);
            Page page = Framing.finish(page(number, embedding), options());
            return new SvgFigure(page, number, options(), writer, reporter, embedding.companions());
        });
    }

    /** The files that the result depends on, without those that TeX made. */
    public Set<Path> filesRead() {
        Set<Path> read = new HashSet<>(job.files().filesRead());
        if (typeset != null) {
            Path scratch = typeset.folder();
            read.removeIf(file -> file.startsWith(scratch));
        }
        return read;
    }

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

    Embedding embedding(Reporter reporter) {
        return new Embedding(job, reporter, typeset == null ? null : typeset.folder());
    }

    /** With its box chosen and its media embedded, but not yet transformed. */
    Page page(int number, Embedding embedding) {
        Page page = document.page(number);
        Page boxed = page.withBox(Framing.box(page, document, options().box().size()));
        return embedding.apply(boxed, typeset != null);
    }
}
