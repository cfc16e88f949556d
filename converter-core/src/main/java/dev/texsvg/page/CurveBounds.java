package dev.texsvg.page;

/** Measures the tight box of the segments that it receives. A move that nothing follows does not count. */
final class CurveBounds implements Outline.Sink {
    private final Axis horizontal = new Axis();
    private final Axis vertical = new Axis();

    Box box() {
        return new Box(horizontal.min, vertical.min, horizontal.max, vertical.max);
    }

    @Override
    public void moveTo(double x, double y) {
        horizontal.moveTo(x);
        vertical.moveTo(y);
    }

    @Override
    public void lineTo(double x, double y) {
        horizontal.lineTo(x);
        vertical.lineTo(y);
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
        horizontal.curveTo((horizontal.current + 2 * x1) / 3, (x + 2 * x1) / 3, x);
        vertical.curveTo((vertical.current + 2 * y1) / 3, (y + 2 * y1) / 3, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        horizontal.curveTo(x1, x2, x);
        vertical.curveTo(y1, y2, y);
    }

    @Override
    public void close() {
        lineTo(horizontal.start, vertical.start);
    }

    private static final class Axis {
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;
        private double start;
        private double current;

        void moveTo(double position) {
            start = position;
            current = position;
        }

        void lineTo(double position) {
            include(current);
            include(position);
            current = position;
        }

        void curveTo(double p1, double p2, double p3) {
            double p0 = current;
            lineTo(p3);
            if (p1 >= min && p1 <= max && p2 >= min && p2 <= max) {
                return;
            }
            // The roots of the derivative, in the form that stays exact when it is nearly linear.
            double a = p3 - p0 + 3 * (p1 - p2);
            double halfB = p0 - 2 * p1 + p2;
            double c = p1 - p0;
            double q = -(halfB + Math.copySign(Math.sqrt(halfB * halfB - a * c), halfB));
            includeAt(q / a, p0, p1, p2, p3);
            includeAt(c / q, p0, p1, p2, p3);
        }

        private void includeAt(double t, double p0, double p1, double p2, double p3) {
            if (t > 0 && t < 1) {
                double s = 1 - t;
                include(s * s * s * p0 + 3 * s * t * (s * p1 + t * p2) + t * t * t * p3);
            }
        }

        private void include(double position) {
            min = Math.min(min, position);
            max = Math.max(max, position);
        }
    }
}
