package dev.texsvg.svg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.texsvg.page.Outline;
import dev.texsvg.page.syntax.Decimals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes an outline as the value of a {@code d} attribute. Points are rounded first, so relative steps do not drift. */
public final class PathData implements Outline.Sink {
    /** Which commands are used. */
    public enum Form {
        ABSOLUTE,
        RELATIVE,
        SHORTEST
    }

    private final int digits;
    private final Form wanted;
    private final @Nullable StrokeGeometry stroke;
    private final long[] operands = new long[6];
    private byte[] text = new byte[128];
    private int length;
    private Form form;
    private int subpaths;
    private char lastCommand;
    private boolean lastHadPoint;
    private long currentX;
    private long currentY;
    private long startX;
    private long startY;

    /** Where the last segment starts in the text if it is a line, else 0. */
    private int lastLine;

    /** The control point that a following S implies. */
    private long mirroredX;

    private long mirroredY;

    private PathData(int digits, Form form, @Nullable StrokeGeometry stroke) {
        this.digits = digits;
        this.wanted = form;
        this.stroke = stroke;
        this.form = form;
    }

    /** For an outline that is only filled, or that clips. */
    public static String of(Outline outline, int digits, Form form) {
        return new PathData(digits, form, null).write(outline);
    }

    /**
     * For an outline that is stroked. Viewers add up relative steps in single precision, and so miss a point by a hair.
     * Where two points must be the same, they would draw a join for the gap between them.
     */
    static String ofStroked(Outline outline, int digits, Form form) {
        return new PathData(digits, form, form == Form.ABSOLUTE ? null : new StrokeGeometry(outline, digits))
                .write(outline);
    }

    private String write(Outline outline) {
        outline.replay(this);
        return new String(text, 0, length, ISO_8859_1);
    }

    @Override
    public void moveTo(double x, double y) {
        form = stroke != null && stroke.returnsBeforeClosing(subpaths++) ? Form.ABSOLUTE : wanted;
        point(0, x, y);
        startX = operands[0];
        startY = operands[1];
        segment('M', 0, 2);
    }

    @Override
    public void lineTo(double x, double y) {
        int start = length;
        point(0, x, y);
        if (operands[1] == currentY) {
            command('H', 0, 1);
        } else if (operands[0] == currentX) {
            command('V', 1, 2);
        } else {
            command('L', 0, 2);
        }
        arriveAt(operands[0], operands[1]);
        lastLine = start;
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
        point(0, x1, y1);
        point(2, x, y);
        segment('Q', 0, 4);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        point(0, x1, y1);
        point(2, x2, y2);
        point(4, x, y);
        boolean smooth = operands[0] == mirroredX && operands[1] == mirroredY;
        segment(smooth ? 'S' : 'C', smooth ? 2 : 0, 6);
        mirroredX = 2 * operands[4] - operands[2];
        mirroredY = 2 * operands[5] - operands[3];
    }

    @Override
    public void close() {
        if (form == Form.SHORTEST && stroke == null && lastLine > 0 && currentX == startX && currentY == startY) {
            // Closing draws this line anyway.
            length = lastLine;
        }
        if (length > 0) {
            lastCommand = form == Form.ABSOLUTE ? 'Z' : 'z';
            put(lastCommand);
            arriveAt(startX, startY);
        }
    }

    private void point(int index, double x, double y) {
        operands[index] = Decimals.scaled(x, digits);
        operands[index + 1] = Decimals.scaled(y, digits);
    }

    private void segment(char command, int from, int to) {
        command(command, from, to);
        arriveAt(operands[to - 2], operands[to - 1]);
    }

    private void arriveAt(long x, long y) {
        lastLine = 0;
        currentX = x;
        currentY = y;
        mirroredX = x;
        mirroredY = y;
    }

    private void command(char command, int from, int to) {
        if (length == 0 && command != 'M') {
            for (char letter : "M0 0".toCharArray()) {
                put(letter);
            }
        }
        if (form != Form.SHORTEST) {
            append(command, from, to, form == Form.RELATIVE);
            return;
        }
        if (stroke != null && command != 'M' && repeatsCurrentPoint(from, to)) {
            append(command, from, to, true);
            return;
        }
        int start = length;
        int absoluteEnd = trial(command, from, to, false);
        int relativeEnd = trial(command, from, to, true);
        append(command, from, to, start > 0 && relativeEnd <= absoluteEnd);
    }

    private boolean repeatsCurrentPoint(int from, int to) {
        return to - from > 1 && operands[from] == currentX && operands[from + 1] == currentY;
    }

    private int trial(char command, int from, int to, boolean relative) {
        int start = length;
        char commandBefore = lastCommand;
        boolean pointBefore = lastHadPoint;
        append(command, from, to, relative);
        int end = length;
        length = start;
        lastCommand = commandBefore;
        lastHadPoint = pointBefore;
        return end;
    }

    private void append(char command, int from, int to, boolean relative) {
        char letter = relative ? Character.toLowerCase(command) : command;
        boolean implied = letter == lastCommand && command != 'M';
        if (!implied) {
            put(letter);
        }
        lastCommand = letter;
        for (int i = from; i < to; i++) {
            long value = operands[i] - (!relative ? 0 : i % 2 == 0 ? currentX : currentY);
            boolean separated = value < 0 || (lastHadPoint && Decimals.startsWithPoint(value, digits));
            if (!separated && (implied || i > from)) {
                put(' ');
            }
            makeRoom(Decimals.MAX_LENGTH);
            length = Decimals.put(text, length, value, digits);
            lastHadPoint = Decimals.hasFraction(value, digits);
        }
    }

    private void put(char letter) {
        makeRoom(1);
        text[length++] = (byte) letter;
    }

    private void makeRoom(int count) {
        if (text.length - length < count) {
            text = Arrays.copyOf(text, 2 * text.length);
        }
    }
}
