package dev.texsvg.svg;

import dev.texsvg.page.Markup;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Node;
import dev.texsvg.page.Outline;
import dev.texsvg.syntax.SvgPaths;
import dev.texsvg.syntax.SvgTransforms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rewrites transformations or paths in their shortest form, with the digits that can be seen at their scale. */
final class Rounding {
    /** An element that may be shown elsewhere may be shown this much larger. */
    private static final Matrix REUSED = Matrix.scaling(30, 30);

    private static final Matrix UNKNOWN = Matrix.scaling(1e4, 1e4);

    private final Precision precision;
    private final Observers observers;
    private final PathData.@Nullable Form form;

    /** Without a form it rewrites transformations, and with one paths. */
    Rounding(Precision precision, Observers observers, PathData.@Nullable Form form) {
        this.precision = precision;
        this.observers = observers;
        this.form = form;
    }

    List<Node> apply(List<Node> body) {
        List<Node> rounded = new ArrayList<>();
        for (Node top : body) {
            rounded.add(top.withChildren(round(top.children(), Matrix.IDENTITY, false)));
        }
        return rounded;
    }

    private List<Node> round(List<Node> nodes, Matrix toPage, boolean reused) {
        List<Node> rounded = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            rounded.add(node instanceof Markup element ? round(element, toPage, reused) : node);
        }
        return rounded;
    }

    private Markup round(Markup element, Matrix parentToPage, boolean insideReused) {
        boolean reused = insideReused || element.attribute("id") != null;
        Matrix outer = reused == insideReused ? parentToPage : parentToPage.then(REUSED);
        String transform = element.attribute("transform");
        Optional<Matrix> own = transform == null ? Optional.of(Matrix.IDENTITY) : SvgTransforms.parse(transform);
        Matrix toPage =
                own.isEmpty() || setsOwnUnits(element) ? UNKNOWN : own.get().then(outer);
        Markup changed = element;
        if (!element.children().isEmpty()) {
            changed = element.withChildren(round(element.children(), toPage, reused));
        }
        if (observers.seeValuesOf(element)) {
            return changed;
        }
        if (form != null) {
            return withShortPath(changed, precision.under(toPage), form);
        }
        if (transform == null || own.isEmpty()) {
            return changed;
        }
        String shorter = precision.under(outer).transform(own.get());
        if (shorter.equals("translate(0)")) {
            return changed.without("transform");
        }
        return shorter.length() < transform.length() ? changed.with("transform", shorter) : changed;
    }

    private Markup withShortPath(Markup element, Precision local, PathData.Form pathForm) {
        String data = element.name().equals("path") && !observers.seeVertices() ? element.attribute("d") : null;
        Outline outline = data == null ? null : SvgPaths.parse(data).orElse(null);
        if (data == null || outline == null) {
            return element;
        }
        String shorter = PathData.of(outline, ShapeElements.digitsFor(outline, local), pathForm);
        return shorter.length() < data.length() ? element.with("d", shorter) : element;
    }

    private static boolean setsOwnUnits(Markup element) {
        return switch (element.name()) {
            case "svg", "symbol", "pattern", "marker", "mask", "font" -> true;
            default -> element.attribute("clipPathUnits") != null;
        };
    }
}
