package dev.texsvg.read.pdf.file;

import dev.texsvg.ConversionException;
import dev.texsvg.options.LimitOptions;
import dev.texsvg.system.report.Reporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** An open PDF file. Its objects are parsed when they are first asked for. */
public final class PdfFile implements AutoCloseable {
    private final RandomAccessRead source;
    private final Streams streams;
    private final Dict catalog;
    private final List<Dict> pages;

    private PdfFile(RandomAccessRead source, LimitOptions limits, Reporter reporter) throws IOException {
        this.source = source;
        this.streams = new Streams(limits);
        GuardedParser parser = new GuardedParser(source, streams);
        try {
            this.catalog = parser.open();
        } catch (InvalidPasswordException locked) {
            throw new ConversionException("the PDF file needs a password; save a copy without one");
        } catch (NoClassDefFoundError needsCertificates) {
            throw new ConversionException(
                    "the PDF file is encrypted for a certificate; save a copy without encryption");
        }
        source.seek(0);
        if (!new GuardedParser(source, streams).agreesWith(parser)) {
            reporter.warn("the PDF file is damaged and has been repaired; check the result, or export it again");
        }
        this.pages = pagesOf(catalog.dictOrEmpty("Pages"), limits);
    }

    public static PdfFile open(Path file, LimitOptions limits, Reporter reporter) {
        return PdfErrors.reading("the PDF file", () -> {
            RandomAccessRead source = new RandomAccessReadBufferedFile(file);
            boolean opened = false;
            try {
                PdfFile pdf = new PdfFile(source, limits, reporter);
                opened = true;
                return pdf;
            } finally {
                if (!opened) {
                    source.close();
                }
            }
        });
    }

    public Dict catalog() {
        return catalog;
    }

    public List<Dict> pages() {
        return pages;
    }

    public Streams streams() {
        return streams;
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(source);
    }

    /** The counts that the tree's nodes state are not trusted. A page that is missing keeps its place, as an empty one. */
    private static List<Dict> pagesOf(Dict root, LimitOptions limits) {
        List<Dict> pages = new ArrayList<>();
        Set<Dict> seen = new HashSet<>();
        Deque<Dict> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Dict node = waiting.pop();
            if (!node.has("Kids") && !node.name("Type").equals("Pages")) {
                pages.add(node);
            } else if (seen.add(node)) {
                List<COSBase> kids = node.list("Kids");
                for (int i = kids.size() - 1; i >= 0; i--) {
                    waiting.push(Objects.requireNonNullElseGet(Dict.of(kids.get(i)), Dict::empty));
                }
            }
            if (pages.size() > limits.pages()) {
                throw new ConversionException("it has more than " + limits.pages() + " pages; raise --max-pages");
            }
        }
        return pages;
    }
}
