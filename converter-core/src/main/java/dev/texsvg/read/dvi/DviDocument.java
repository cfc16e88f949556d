package dev.texsvg.read.dvi;

import dev.texsvg.page.Box;
import dev.texsvg.page.Page;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.PageNames;
import dev.texsvg.read.special.DviPageBuilder;
import dev.texsvg.read.special.Specials;
import dev.texsvg.system.io.FileContent;
import dev.texsvg.system.report.Reporter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A DVI or XDV file. Pages are read in order, since colours and definitions carry over from one to the next. */
public final class DviDocument implements Document {
    private final Job job;
    private final DviFile file;
    private final DviPageBuilder canvas;
    private final Specials specials;
    private final Map<Integer, SizedFont> fonts;
    private int pagesSeen;

    public DviDocument(Job job, OutputNames names) {
        this.job = job;
        this.file = new DviFile(FileContent.read(job.file()), job.reporter());
        this.canvas = new DviPageBuilder(job, file.magnification(), new PageNames(names, this));
        this.specials = new Specials(job, canvas);
        this.fonts = newFonts();
        for (int page = 1; page <= file.pageCount(); page++) {
            specials.prescan(file.specials(page), page);
        }
    }

    @Override
    public int pageCount() {
        return file.pageCount();
    }

    @Override
    public Page page(int number) {
        while (++pagesSeen < number) {
            skip(pagesSeen);
        }
        return draw(number, fonts, job.reporter());
    }

    /** The box was found while the page was built, since only specials tell the size of some raw SVG. */
    @Override
    public Box inkOf(Page page) {
        return Objects.requireNonNull(page.box());
    }

    @Override
    public Optional<byte[]> sourceOf(int page) {
        return Optional.of(file.content(page));
    }

    private void skip(int number) {
        List<String> ofPage = file.specials(number);
        if (specials.canSkip(ofPage)) {
            canvas.beginPage(number, job.reporter());
            specials.skip(ofPage);
        } else {
            // It gets fonts of its own, because a font reports a missing character only once.
            draw(number, newFonts(), job.reporter().leniently());
        }
    }

    private Page draw(int number, Map<Integer, SizedFont> pageFonts, Reporter reporter) {
        canvas.beginPage(number, reporter);
        specials.beginPage();
        new DviMachine(file, canvas, specials, job.options().limits().nesting()).run(number, pageFonts);
        specials.endPage();
        return canvas.endPage();
    }

    private Map<Integer, SizedFont> newFonts() {
        Map<Integer, SizedFont> sized = new HashMap<>();
        for (Map.Entry<Integer, FontDefinition> font : file.fonts().entrySet()) {
            sized.put(font.getKey(), SizedFont.of(font.getValue(), job.fonts(), file.unit()));
        }
        return sized;
    }
}
