package dev.texsvg.read.pdf;

import dev.texsvg.options.BoxSpec;
import dev.texsvg.options.LinkMark;
import dev.texsvg.page.Box;
import dev.texsvg.page.Color;
import dev.texsvg.page.Fill;
import dev.texsvg.page.InkBounds;
import dev.texsvg.page.Link;
import dev.texsvg.page.Node;
import dev.texsvg.page.Page;
import dev.texsvg.page.Shape;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.LinkArea;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.PageNames;
import dev.texsvg.read.TexPaper;
import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.read.pdf.file.PdfFile;
import dev.texsvg.read.pdf.text.TexFontsByName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The PDF that TeX has just made of a source. Its pages have the coordinates, boxes, baselines and fonts that the same
 * source has by way of DVI, so that every option means the same on both routes.
 */
public final class TexPdfDocument implements Document {
    /** Rounding may leave the page colour this many points short of the paper. */
    private static final double ROUNDING = 0.1;

    private final Job job;
    private final PdfFile file;
    private final TexFontsByName fonts = new TexFontsByName();
    private final PageReader reader;

    private TexPdfDocument(Job job, PdfFile file, OutputNames names) {
        this.job = job;
        this.file = file;
        this.reader = new PageReader(
                job, file, fonts, new PageNames(names, this), page -> paperOf(page, TexPageMarks.of(page)));
    }

    public static Document open(Job job, OutputNames names) {
        return PdfDocument.open(job, file -> new TexPdfDocument(job, file, names));
    }

    @Override
    public int pageCount() {
        return file.pages().size();
    }

    @Override
    public Page page(int number) {
        Dict page = file.pages().get(number - 1);
        TexPageMarks marks = TexPageMarks.of(page);
        PageFrame paper = paperOf(page, marks);
        BoxSpec spec = job.options().box().size();
        // TeX lets a line run over the edge of the paper, and a box around the ink shows all of it.
        boolean endsAtPaper =
                spec.kind() == BoxSpec.Kind.PAPERSIZE || (spec.kind() == BoxSpec.Kind.PREVIEW && marks.isPreview());
        LinkMark linkMark = job.options().specials().linkMark();
        boolean ownFrames = LinkArea.keepsOwnBorder(linkMark);
        List<Node> nodes = reader.read(number, endsAtPaper ? paper : paper.boundless(), ownFrames);
        Color background = marks.hasPageColor() && !nodes.isEmpty() ? colorOver(paper.box(), nodes.get(0)) : null;
        List<Node> content = background == null ? nodes : nodes.subList(1, nodes.size());
        content = ownFrames ? content : withMarkedLinks(content, linkMark);
        Box box = endsAtPaper ? paper.box() : TexPaper.boxAround(spec, measure(content));
        OptionalDouble baseline = marks.baseline().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(marks.baseline().transformed(paper.toPage()).maxY());
        return new Page(content, List.of(), box, baseline, background);
    }

    @Override
    public Box inkOf(Page page) {
        return Objects.requireNonNull(page.box());
    }

    @Override
    public Optional<byte[]> sourceOf(int page) {
        return Optional.of(PageDigest.of(file.pages().get(page - 1)));
    }

    @Override
    public void close() {
        file.close();
    }

    private Box measure(List<Node> content) {
        return job.options().box().exact() ? InkBounds.of(content) : InkBounds.of(content, fonts::boxOf);
    }

    /** As in DVI, a preview has its origin on the baseline, and any other page an inch from the paper's corner. */
    private static PageFrame paperOf(Dict page, TexPageMarks marks) {
        PageFrame frame = PageFrame.of(page);
        Box baseline = marks.baseline().transformed(frame.toPage());
        return marks.isPreview() && !baseline.isEmpty()
                ? frame.moved(-baseline.minX(), -baseline.maxY())
                : frame.moved(
                        TexPaper.CORNER - frame.box().minX(),
                        TexPaper.CORNER - frame.box().minY());
    }

    /** The colour of a node that is a plain rectangle over all the paper. */
    private static @Nullable Color colorOver(Box paper, Node node) {
        if (node instanceof Shape shape
                && shape.outline().isRectangle()
                && shape.outline().bounds().grown(ROUNDING).contains(paper)) {
            Fill fill = shape.fill();
            return fill != null && fill.paint() instanceof Color color ? color : null;
        }
        return null;
    }

    /** The marks go beneath all else, so that a filled one hides no text. */
    private static List<Node> withMarkedLinks(List<Node> content, LinkMark style) {
        List<Node> marked = new ArrayList<>();
        for (Node node : content) {
            if (node instanceof Link link && link.children().get(0) instanceof Shape area) {
                marked.addAll(new LinkArea(area.outline().bounds(), style, Color.BLACK).mark());
            }
        }
        marked.addAll(content);
        return marked;
    }
}
