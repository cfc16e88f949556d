package dev.texsvg.page;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable path of lines and Bézier curves. */
public final class Outline {
    public static final Outline EMPTY = new Builder().build();

    private static final byte MOVE = 0;
    private static final byte LINE = 1;
    private static final byte QUAD = 2;
    private static final byte CUBIC = 3;
    private static final byte CLOSE = 4;

    /** Receives the segments of an outline. */
    public interface Sink {
        void moveTo(double x, double y);

        void lineTo(double x, double y);

        void quadTo(double x1, double y1, double x, double y);

        void curveTo(double x1, double y1, double x2, double y2, double x, double y);

        void close();
    }

    private final byte[] verbs;
    private final double[] points;

    private Outline(byte[] verbs, double[] points) {
        this.verbs = verbs;
        this.points = points;
    }

    public static Outline rectangle(Box box) {
        return box.isEmpty()
                ? EMPTY
                : polygon(
                        box.minX(), box.minY(), box.maxX(), box.minY(), box.maxX(), box.maxY(), box.minX(), box.maxY());
    }

    /** The closed polygon through the points x, y, x, y, …. */
    public static Outline polygon(double... coordinates) {
        byte[] verbs = new byte[coordinates.length / 2 + 1];
        Arrays.fill(verbs, 1, verbs.length, LINE);
        verbs[verbs.length - 1] = CLOSE;
        return new Outline(verbs, coordinates.clone());
    }

    public boolean isEmpty() {
        return verbs.length == 0;
    }

    public int segmentCount() {
        return verbs.length;
    }

    public void replay(Sink sink) {
        double[] p = points;
        int i = 0;
        for (byte verb : verbs) {
            switch (verb) {
                case MOVE -> sink.moveTo(p[i], p[i + 1]);
                case LINE -> sink.lineTo(p[i], p[i + 1]);
                case QUAD -> sink.quadTo(p[i], p[i + 1], p[i + 2], p[i + 3]);
                case CUBIC -> sink.curveTo(p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5]);
                default -> sink.close();
            }
            i += verb == CLOSE ? 0 : 2 * Math.max(1, verb);
        }
    }

    public Outline transformed(Matrix matrix) {
        double[] moved = new double[points.length];
        for (int i = 0; i < moved.length; i += 2) {
            moved[i] = matrix.x(points[i], points[i + 1]);
            moved[i + 1] = matrix.y(points[i], points[i + 1]);
        }
        return new Outline(verbs, moved);
    }

    /** The tight box of the curves, not of their control points. */
    public Box bounds() {
        CurveBounds bounds = new CurveBounds();
        replay(bounds);
        return bounds.box();
    }

    /** Whether this is one upright rectangle, which then equals its {@link #bounds()}. */
    public boolean isRectangle() {
        int corners = points.length / 2;
        double[] p = points;
        if (corners != 4 && !(corners == 5 && p[8] == p[0] && p[9] == p[1])) {
            return false;
        }
        for (int i = 1; i < corners; i++) {
            if (verbs[i] != LINE) {
                return false;
            }
        }
        return (p[1] == p[3] && p[2] == p[4] && p[5] == p[7] && p[6] == p[0])
                || (p[0] == p[2] && p[3] == p[5] && p[4] == p[6] && p[7] == p[1]);
    }

    /** Whether it is one horizontal or vertical line of some length, as TeX's rules are in a PDF file. */
    boolean isUprightLine() {
        return verbs.length == 2 && verbs[1] == LINE && (points[0] == points[2]) != (points[1] == points[3]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outline that && Arrays.equals(verbs, that.verbs) && Arrays.equals(points, that.points);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(points);
    }

    /** Collects segments. It can go on after {@link #build()}. */
    public static final class Builder implements Sink {
        private byte[] verbs = new byte[8];
        private double[] points = new double[16];
        private int verbCount;
        private int pointCount;

        @Override
        public void moveTo(double x, double y) {
            verb(MOVE);
            point(x, y);
        }

        @Override
        public void lineTo(double x, double y) {
            verb(LINE);
            point(x, y);
        }

        @Override
        public void quadTo(double x1, double y1, double x, double y) {
            verb(QUAD);
            point(x1, y1);
            point(x, y);
        }

        @Override
        public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
            verb(CUBIC);
            point(x1, y1);
            point(x2, y2);
            point(x, y);
        }

        @Override
        public void close() {
            verb(CLOSE);
        }

        public Outline build() {
            return new Outline(Arrays.copyOf(verbs, verbCount), Arrays.copyOf(points, pointCount));
        }

        private void verb(byte verb) {
            if (verbCount == verbs.length) {
                verbs = Arrays.copyOf(verbs, 2 * verbCount);
            }
            verbs[verbCount++] = verb;
        }

        private void point(double x, double y) {
            if (pointCount == points.length) {
                points = Arrays.copyOf(points, 2 * pointCount);
            }
            points[pointCount++] = x;
            points[pointCount++] = y;
        }
    }
}
