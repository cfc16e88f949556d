package dev.texsvg.read.pdf.text;

import dev.texsvg.read.Job;
import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.read.pdf.file.Streams;
import dev.texsvg.system.report.Reporter;

/** A font dictionary. */
public sealed interface PdfFont permits OneByteFont, CompositeFont {
    /** Makes the font of a dictionary. */
    interface Reader {
        PdfFont read(Dict dict, Streams streams, Job job, Reporter reporter);
    }

    static PdfFont read(Dict dict, Streams streams, Job job, Reporter reporter) {
        return dict.name("Subtype").equals("Type0")
                ? new CompositeFont(dict, streams, job, reporter)
                : new SimpleFont(dict, streams, job, reporter);
    }

    Dict dict();

    String name();

    boolean isVertical();

    CodeGlyph[] codeGlyphs(byte[] string, Reporter reporter);
}
