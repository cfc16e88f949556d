package dev.texsvg.read.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.texsvg.page.Box;
import dev.texsvg.page.syntax.Decimals;
import dev.texsvg.read.pdf.content.FileResources;
import dev.texsvg.read.pdf.file.CosValues;
import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.read.pdf.file.PdfErrors;
import dev.texsvg.read.pdf.text.CodeGlyph;
import dev.texsvg.read.pdf.text.PdfFont;
import dev.texsvg.system.report.Reporter;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/** Writes the form that shows an annotation's background, border and text. */
final class AppearanceWriter {
    private static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");
    private static final double PADDING = 2;
    private static final double USUAL_SIZE = 12;

    private final Dict annotation;
    private final Box area;
    private final double width;
    private final double height;
    private final double borderWidth;
    private final StringBuilder content = new StringBuilder();
    private final Dict fonts = Dict.empty();

    /** The border lies inside the area, which is in the coordinates of the annotation's {@code Rect}. */
    AppearanceWriter(Dict annotation, Box area) {
        this.annotation = annotation;
        this.area = area;
        this.width = area.width();
        this.height = area.height();
        this.borderWidth = borderWidth(annotation);
    }

    static double borderWidth(Dict annotation) {
        return annotation.has("BS")
                ? annotation.dictOrEmpty("BS").number("W", 1)
                : CosValues.number(CosValues.at(annotation.list("Border"), 2), annotation.has("Border") ? 0 : 1);
    }

    /** A colour without components is clear. */
    void background(double[] color) {
        if (setColor(color, "g", "rg", "k")) {
            add("re f", 0, 0, width, height);
        }
    }

    void border(double[] color) {
        if (borderWidth <= 0 || !setColor(color, "G", "RG", "K")) {
            return;
        }
        Dict style = annotation.dictOrEmpty("BS");
        List<COSBase> border = annotation.list("Border");
        double[] dashes = style.name("S").equals("D")
                ? style.numbers("D", 3)
                : !annotation.has("BS") && border.size() > 3 ? CosValues.numbers(border.get(3)) : new double[0];
        content.append('[');
        add("] 0 d", dashes);
        add("w", borderWidth);
        double inset = borderWidth / 2;
        if (style.name("S").equals("U")) {
            add("m", 0, inset);
            add("l S", width, inset);
        } else {
            add("re S", inset, inset, width - borderWidth, height - borderWidth);
        }
    }

    void text(String text, AnnotationTextStyle style, FileResources fileResources, Reporter reporter) {
        if (text.isBlank()) {
            return;
        }
        if (!WINDOWS_LATIN.newEncoder().canEncode(text)) {
            reporter.lost("an annotation has no appearance, and its text needs more than the standard fonts;"
                    + " flatten the annotations");
        }
        Dict dict = style.font();
        fonts.cos().setItem("F", dict.cos());
        PdfFont font = fileResources.font(dict, reporter);
        double margin = borderWidth + PADDING;
        double size = style.size() > 0 ? style.size() : style.wraps() ? USUAL_SIZE : Math.max(1, height - 2 * margin);
        ToDoubleFunction<String> length = line -> size
                * Arrays.stream(font.codeGlyphs(line.getBytes(WINDOWS_LATIN), reporter))
                        .mapToDouble(CodeGlyph::advance)
                        .sum();
        content.append("0 g ").append(style.color()).append(" BT /F ");
        add("Tf", size);
        double y = style.wraps() ? height - margin - 0.8 * size : height / 2 - 0.35 * size;
        for (String line : style.wraps() ? wrapped(text, width - 2 * margin, length) : List.of(text)) {
            double room = width - 2 * margin - length.applyAsDouble(line);
            add("Tm", 1, 0, 0, 1, margin + room * style.alignment() / 2, y);
            content.append('<')
                    .append(HexFormat.of().formatHex(line.getBytes(WINDOWS_LATIN)))
                    .append("> Tj\n");
            y -= size;
        }
        content.append("ET\n");
    }

    /** Null if nothing was drawn. */
    @Nullable
    AnnotationAppearance finish() {
        if (content.isEmpty()) {
            return null;
        }
        COSStream form = new COSStream();
        form.setItem(COSName.BBOX, new PDRectangle((float) width, (float) height));
        Dict resources = Dict.empty();
        resources.cos().setItem(COSName.FONT, fonts.cos());
        form.setItem(COSName.RESOURCES, resources.cos());
        return PdfErrors.reading("an annotation", () -> {
            try (OutputStream out = form.createRawOutputStream()) {
                out.write(content.toString().getBytes(ISO_8859_1));
            }
            return new AnnotationAppearance(new Dict(form), area);
        });
    }

    private static List<String> wrapped(String text, double room, ToDoubleFunction<String> length) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String line = "";
            for (String word : paragraph.split(" ", -1)) {
                String longer = line.isEmpty() ? word : line + " " + word;
                if (!line.isEmpty() && length.applyAsDouble(longer) > room) {
                    lines.add(line);
                    longer = word;
                }
                line = longer;
            }
            lines.add(line);
        }
        return lines;
    }

    private boolean setColor(double[] color, String gray, String rgb, String cmyk) {
        boolean paints = color.length == 1 || color.length == 3 || color.length == 4;
        if (paints) {
            add(color.length == 1 ? gray : color.length == 3 ? rgb : cmyk, color);
        }
        return paints;
    }

    private void add(String operator, double... operands) {
        content.append(Decimals.list(4, operands)).append(' ').append(operator).append('\n');
    }
}
