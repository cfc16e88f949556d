package dev.texsvg.postscript.graphics;

import dev.texsvg.page.Box;
import dev.texsvg.page.Clip;
import dev.texsvg.page.Color;
import dev.texsvg.page.FillRule;
import dev.texsvg.page.Group;
import dev.texsvg.page.Ink;
import dev.texsvg.page.Matrix;
import dev.texsvg.page.Node;
import dev.texsvg.page.Outline;
import dev.texsvg.page.Paint;
import dev.texsvg.page.Reuse;
import dev.texsvg.page.Symbol;
import dev.texsvg.page.Tiling;
import dev.texsvg.postscript.lang.ErrorKind;
import dev.texsvg.postscript.lang.Operands;
import dev.texsvg.postscript.lang.PsDict;
import dev.texsvg.postscript.lang.PsError;
import dev.texsvg.postscript.lang.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A pattern of type 1. Its cell is drawn once for each colour. */
final class TilingPattern implements PatternInstance {
    private static final int MAX_OVERLAPPING_CELLS = 1024;

    private final PsDict dict;
    private final Matrix toDevice;
    private final GraphicsState stateAtBirth;
    private final Box frame;
    private final double stepX;
    private final double stepY;
    private final boolean takesColor;
    private final Map<Color, List<Node>> cells = new HashMap<>();
    private int depth;

    TilingPattern(PsDict dict, Matrix toDevice, GraphicsState stateAtBirth) {
        this.dict = dict;
        this.toDevice = toDevice;
        this.stateAtBirth = stateAtBirth;
        // The cell is recorded at about its size on the page.
        double scale = toDevice.scale() / Device.PIXELS_PER_POINT;
        frame = Matrices.box(dict.numbers("BBox")).transformed(Matrix.scaling(scale, scale));
        stepX = Math.abs(Values.number(dict.require("XStep"))) * scale;
        stepY = Math.abs(Values.number(dict.require("YStep"))) * scale;
        takesColor = dict.integer("PaintType") == 2;
        if (toDevice.isInvertible() && (stepX == 0 || stepY == 0)) {
            throw PsError.range("a pattern's XStep and YStep must not be 0");
        }
    }

    @Override
    public @Nullable Paint paint(Graphics graphics, Color color) {
        if (!toDevice.isInvertible()) {
            return null;
        }
        double unit = Device.PIXELS_PER_POINT / toDevice.scale();
        Matrix cellToDevice = Matrix.scaling(unit, unit).then(toDevice);
        Color key = takesColor ? color : Color.BLACK;
        List<Node> content = cells.get(key);
        if (content == null) {
            Recording marks = draw(graphics, cellToDevice.inverse(), key);
            depth = Math.max(depth, marks.depth());
            content = overlapped(graphics, marks);
            cells.put(key, content);
        }
        // The cell is stored once however often it is used, so only its nesting counts.
        graphics.output().reuse(new Recording(content, 0, depth));
        Box cell = new Box(frame.minX(), frame.minY(), frame.minX() + stepX, frame.minY() + stepY);
        return content.isEmpty()
                ? null
                : new Tiling(
                        cell, content, cellToDevice.then(graphics.state().device.toPage()));
    }

    private Recording draw(Graphics graphics, Matrix deviceToCell, Color color) {
        return graphics.record(deviceToCell, frame, () -> {
            GraphicsState state = graphics.state();
            state.ctm = toDevice;
            state.line = stateAtBirth.line;
            state.font = stateAtBirth.font;
            state.pigment = takesColor || !stateAtBirth.pigment.isSolid() ? Pigment.of(color) : stateAtBirth.pigment;
            Operands stack = graphics.interpreter().operands();
            int before = stack.size();
            stack.push(dict);
            graphics.interpreter().call(dict.require("PaintProc"));
            stack.drop(Math.max(0, stack.size() - before));
        });
    }

    /** SVG cuts a tile at its step, so the parts of earlier cells that reach into it are drawn in it too. */
    private List<Node> overlapped(Graphics graphics, Recording cell) {
        Box ink = Ink.of(cell.nodes());
        Box shown = ink.intersection(frame);
        if (shown.isEmpty()) {
            return List.of();
        }
        graphics.output().reuse(cell);
        List<Node> framed = frame.contains(ink)
                ? cell.nodes()
                : List.of(Group.clipped(cell.nodes(), new Clip(Outline.rectangle(frame), FillRule.NON_ZERO, null)));
        double columns = Math.ceil((shown.maxX() - frame.minX()) / stepX - 1e-4);
        double rows = Math.ceil((shown.maxY() - frame.minY()) / stepY - 1e-4);
        if (columns <= 1 && rows <= 1) {
            return frame.width() >= stepX && frame.height() >= stepY ? cell.nodes() : framed;
        }
        if (Math.max(1, columns) * Math.max(1, rows) > MAX_OVERLAPPING_CELLS) {
            throw new PsError(ErrorKind.LIMIT_CHECK, "a pattern's cells overlap too much; make its steps longer");
        }
        Symbol symbol = new Symbol(framed);
        List<Node> copies = new ArrayList<>();
        for (int row = (int) Math.max(1, rows) - 1; row >= 0; row--) {
            for (int column = (int) Math.max(1, columns) - 1; column >= 0; column--) {
                graphics.output().reuse(cell);
                copies.add(new Reuse(symbol, Matrix.translation(-column * stepX, -row * stepY)));
            }
        }
        return copies;
    }
}
