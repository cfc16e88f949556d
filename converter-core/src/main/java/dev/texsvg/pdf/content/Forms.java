package dev.texsvg.pdf.content;

import dev.texsvg.page.BlendMode;
import dev.texsvg.page.Box;
import dev.texsvg.page.FillRule;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Outline;
import dev.texsvg.pdf.file.Dict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The forms of one page. Each is run once for each state that it inherits, however often it is shown. */
final class Forms {
    private static final Box BOUNDLESS = new Box(-16_384, -16_384, 16_384, 16_384);

    private final PageWork work;
    private final Map<List<Object>, Placed> recorded = new HashMap<>();

    /** A recording, and the map from its coordinates to those in which it is shown. */
    record Placed(Recording content, Matrix transform) {}

    Forms(PageWork work) {
        this.work = work;
    }

    void paint(Dict form, Dict resources, GraphicsState state, Canvas canvas) {
        Matrix toCanvas = form.matrix("Matrix").then(state.ctm);
        if (!toCanvas.isInvertible()
                || frameOf(form)
                        .transformed(toCanvas)
                        .intersection(canvas.visible(state.clip))
                        .isEmpty()) {
            return;
        }
        Dict group = form.dict("Group");
        boolean dependsOnPlace = state.softMask != null
                || state.blend != BlendMode.NORMAL
                || state.fill.pattern() != null
                || state.stroke.pattern() != null;
        if (group == null && dependsOnPlace) {
            GraphicsState inside = state.copy();
            inside.ctm = toCanvas;
            inside.clip = canvas.narrowed(
                    state.clip, Outline.rectangle(frameOf(form)).transformed(toCanvas), FillRule.NON_ZERO);
            work.run(form, form.dictOr("Resources", resources), inside, canvas);
            return;
        }
        Placed placed = record(form, resources, state);
        canvas.show(
                placed.content(),
                placed.transform(),
                group == null ? 1 : state.fillAlpha,
                group != null && group.flag("I"),
                state);
    }

    /** Runs a form on a canvas of its own. That has about the page's scale, by which shadings choose their detail. */
    Placed record(Dict form, Dict outerResources, GraphicsState outer) {
        Matrix toCanvas = form.matrix("Matrix").then(outer.ctm);
        double scale = toCanvas.isInvertible() ? Math.scalb(1.0, Math.getExponent(toCanvas.scale() * Math.sqrt(2))) : 1;
        Matrix toOwn = Matrix.scaling(scale, -scale);
        GraphicsState state = outer.on(toOwn);
        if (form.has("Group")) {
            state.fillAlpha = 1;
            state.strokeAlpha = 1;
        }
        if (toCanvas.isInvertible()) {
            state.fill = moved(state.fill, toCanvas, toOwn);
            state.stroke = moved(state.stroke, toCanvas, toOwn);
        }
        Dict resources = form.dictOr("Resources", outerResources);
        List<Object> key = List.of(form, resources, state.inherited());
        Placed own = recorded.get(key);
        if (own == null) {
            Box frame = frameOf(form).transformed(toOwn);
            Canvas canvas = new Canvas(work, frame);
            if (form.dictOrEmpty("Group").flag("K")) {
                canvas.knockOut();
            }
            work.run(form, resources, state, canvas);
            own = new Placed(canvas.finish(Outline.rectangle(frame)), toOwn.inverse());
            recorded.put(key, own);
        }
        return new Placed(own.content(), own.transform().then(toCanvas));
    }

    private static Box frameOf(Dict form) {
        Box box = form.box("BBox");
        return box.isEmpty() ? BOUNDLESS : box;
    }

    /** An inherited pattern stays where it is on the outer canvas. */
    private static Pigment moved(Pigment pigment, Matrix toOuter, Matrix toOwn) {
        Pigment.Pattern pattern = pigment.pattern();
        if (pattern == null) {
            return pigment;
        }
        Matrix matrix = pattern.matrix().then(toOuter.inverse()).then(toOwn);
        return new Pigment(
                pigment.space(), pigment.color(), new Pigment.Pattern(pattern.dict(), matrix, pattern.resources()));
    }
}
