package dev.texsvg.svg;

import dev.texsvg.options.Optimization;
import dev.texsvg.options.Options;
import dev.texsvg.options.WebColor;
import dev.texsvg.page.Box;
import dev.texsvg.page.Color;
import dev.texsvg.page.GlyphRun;
import dev.texsvg.page.Markup;
import dev.texsvg.page.MarkupText;
import dev.texsvg.page.Node;
import dev.texsvg.page.Page;
import dev.texsvg.page.syntax.Decimals;
import dev.texsvg.svg.dark.DarkScheme;
import dev.texsvg.svg.text.EmbeddedText;
import dev.texsvg.svg.text.TextGlyphs;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes pages as SVG files. Threads may share it, and no page affects another. */
public final class SvgWriter {
    private final Options options;
    private final GlyphPathCache glyphPaths;
    private final Optimizer optimizer;
    private final PathData.Form form;
    private final @Nullable TextGlyphs letters;

    public SvgWriter(Options options) {
        this(options, new GlyphPathCache());
    }

    public SvgWriter(Options options, GlyphPathCache glyphPaths) {
        this.glyphPaths = glyphPaths;
        this.options = options;
        this.letters = writesText(options) ? new TextGlyphs() : null;
        this.optimizer = new Optimizer(options.output().optimization(), letters == null);
        if (options.output().relative()) {
            form = PathData.Form.RELATIVE;
        } else {
            form = optimizer.runs(Optimization.Pass.SIMPLIFY_PATHS) ? PathData.Form.SHORTEST : PathData.Form.ABSOLUTE;
        }
    }

    public void write(Page page, int number, OutputStream stream) throws IOException {
        Precision precision = Precision.of(
                options.output().precision(), page.box(), optimizer.runs(Optimization.Pass.SIMPLIFY_PATHS));
        List<Node> body = body(page, number, precision);
        TextWriter text = textWriter(precision);
        Set<String> fontNames = new LinkedHashSet<>();
        prepare(body, text, fontNames);

        List<Node> children = new ArrayList<>();
        if (options.output().comments() && !fontNames.isEmpty()) {
            children.add(new MarkupText(MarkupText.Kind.COMMENT, " Fonts: " + String.join(", ", fontNames) + " "));
        }
        addText("title", options.output().title(), children);
        addText("desc", options.output().description(), children);
        List<Node> glyphs = text.definitions();
        if (!glyphs.isEmpty()) {
            children.add(Markup.of("defs", glyphs));
        }
        children.addAll(body);

        Markup figure =
                DarkScheme.apply(options.output().dark(), root(page.box()).element("svg", children));

        XmlOutput out = new XmlOutput(stream, options.limits().outputSize());
        out.ascii("<?xml version='1.0' encoding='UTF-8'?>\n");
        new ElementWriter(out, text).write(figure);
        out.flush();
    }

    /** Whether glyphs become text that a reader can select. */
    public static boolean writesText(Options options) {
        return options.fonts().format().isPresent();
    }

    TextWriter textWriter(Precision precision) {
        TextWriter paths = new GlyphPaths(precision, form, optimizer.runs(Optimization.Pass.SIMPLIFY_TEXT), glyphPaths);
        return letters == null ? paths : new EmbeddedText(options.fonts(), letters, precision, paths);
    }

    List<Node> body(Page page, int number, Precision precision) {
        Definitions definitions = new Definitions();
        NodeElements elements = new NodeElements(definitions, options, form, page.box());
        Optional<WebColor> chosen = options.output().currentColor();
        Color current = chosen.isPresent() ? new Color(chosen.get().rgb()) : null;
        Attributes pageAttributes =
                options.output().pageId() ? new Attributes().set("id", "page" + number) : new Attributes();
        if (Color.BLACK.equals(current)) {
            pageAttributes.set("fill", Color.CURRENT.css());
        }
        Markup content = pageAttributes.element("g", elements.of(page.content(), precision));
        List<Node> defined = elements.of(page.definitions(), precision);
        defined.addAll(definitions.elements());

        Definitions images = new Definitions();
        List<Node> body = new ArrayList<>(ImageElements.shared(
                defined.isEmpty() ? List.of(content) : List.of(Markup.of("defs", defined), content), images));
        if (!images.elements().isEmpty()) {
            body.add(0, Markup.of("defs", images.elements()));
        }
        List<Node> optimized = optimizer.apply(body, precision, form);
        return PortableMarkup.of(new ColorSpelling(current, options.output().colorNames()).apply(optimized));
    }

    static void prepare(List<Node> nodes, TextWriter text, Set<String> fontNames) {
        for (Node node : nodes) {
            if (node instanceof GlyphRun run) {
                text.prepare(run);
                fontNames.add(run.fontName());
            } else {
                prepare(node.children(), text, fontNames);
            }
        }
    }

    private static void addText(String name, Optional<String> text, List<Node> nodes) {
        if (text.isPresent()) {
            nodes.add(Markup.of(name, List.of(new MarkupText(MarkupText.Kind.TEXT, text.get()))));
        }
    }

    private Attributes root(@Nullable Box shown) {
        // Unless it is asked for precision, Batik moves strokes onto whole pixels.
        Attributes root = new Attributes()
                .set("version", "1.1")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("xmlns:xlink", "http://www.w3.org/1999/xlink")
                .set("shape-rendering", "geometricPrecision");
        if (shown == null) {
            return root;
        }
        Box box = shown.isEmpty() ? new Box(0, 0, 0, 0) : shown;
        int digits = options.output().precision() > 0 ? options.output().precision() : 4;
        double zoom = options.transform().zoom();
        if (zoom > 0) {
            root.set("width", Decimals.of(zoom * box.width(), digits) + "pt");
            root.set("height", Decimals.of(zoom * box.height(), digits) + "pt");
        }
        return root.set("viewBox", Decimals.list(digits, box.minX(), box.minY(), box.width(), box.height()));
    }
}
