package dev.texsvg.postscript.graphics;

import dev.texsvg.page.BlendMode;
import dev.texsvg.page.Box;
import dev.texsvg.page.Group;
import dev.texsvg.page.Ink;
import dev.texsvg.page.Mask;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Node;
import dev.texsvg.page.Reuse;
import dev.texsvg.page.Symbol;
import dev.texsvg.postscript.lang.PsDict;
import dev.texsvg.postscript.lang.PsError;
import dev.texsvg.postscript.lang.Values;
import java.util.ArrayDeque;
import java.util.List;

/** The transparency groups, masks and forms that are being drawn. */
final class Layers {
    private final Graphics graphics;
    private final ArrayDeque<Open> open = new ArrayDeque<>();

    /** How a layer began. The area is in the page's coordinates, to which the matrix led from user space. */
    record Open(PsDict parameters, Box area, Matrix toPage, Transparency outside) {}

    record Finished(Open start, Recording content) {}

    Layers(Graphics graphics) {
        this.graphics = graphics;
    }

    void begin(PsDict parameters, Box area) {
        GraphicsState state = graphics.state();
        graphics.output().beginRecording();
        open.add(new Open(parameters, area, state.toPage(), state.transparency));
        state.transparency = Transparency.OPAQUE;
    }

    Finished end() {
        if (open.isEmpty()) {
            throw PsError.range("no form or transparency group is open");
        }
        Finished layer = new Finished(open.removeLast(), graphics.output().endRecording());
        graphics.state().transparency = layer.start().outside();
        return layer;
    }

    void endGroup() {
        Finished layer = end();
        graphics.output().reuse(layer.content());
        Node shown = new Reuse(new Symbol(layer.content().nodes()), Matrix.IDENTITY);
        show(shown, layer.start().parameters().flag("Isolated"));
    }

    void endMask() {
        Finished layer = end();
        graphics.output().reuse(layer.content());
        for (String key : List.of("Background", "GrayBackground", "TransferFunction")) {
            if (layer.start().parameters().get(key) != null) {
                graphics.reporter()
                        .warn("the " + key + " of a soft mask is ignored; convert the PDF of this figure instead");
            }
        }
        Object kind = layer.start().parameters().get("Subtype");
        boolean byLuminosity = kind == null || !Values.text(kind).equals("Alpha");
        GraphicsState state = graphics.state();
        Box region = Ink.of(layer.content().nodes());
        state.transparency = state.transparency.withMask(new Mask(
                layer.content().nodes(), region.isEmpty() ? layer.start().area() : region, byLuminosity));
    }

    void show(Node content, boolean isolated) {
        Group.Compositing compositing =
                new Group.Compositing(graphics.state().transparency.fillAlpha(), BlendMode.NORMAL, null, isolated);
        graphics.painter().emit(compositing.isPlain() ? content : Group.composited(List.of(content), compositing));
    }
}
