package dev.texsvg.font.metafont;

import dev.texsvg.page.Outline;

/** Lays a line or smoothly joined Bézier curves through points, by least squares, splitting where one does not fit. */
final class CurveFit {
    /** In pixels. Less would follow the steps of the bitmap. */
    private static final double TOLERANCE = 0.55;

    private static final double LINE_TOLERANCE = 0.8;
    private static final int TANGENT_REACH = 6;
    private static final int REFINEMENTS = 8;

    private final Vector[] points;
    private final Outline.Sink outline;

    private record Curve(Vector start, Vector first, Vector second, Vector end) {
        Vector at(double t) {
            double s = 1 - t;
            return start.times(s * s * s)
                    .plus(first.times(3 * s * s * t))
                    .plus(second.times(3 * s * t * t))
                    .plus(end.times(t * t * t));
        }

        Vector velocity(double t) {
            double s = 1 - t;
            return first.minus(start)
                    .times(3 * s * s)
                    .plus(second.minus(first).times(6 * s * t))
                    .plus(end.minus(second).times(3 * t * t));
        }
    }

    CurveFit(Vector[] points, Outline.Sink outline) {
        this.points = points;
        this.outline = outline;
    }

    /** Continues the outline from the first point to the last, which in a ring are the same and make no corner. */
    void fit(boolean ring) {
        int last = points.length - 1;
        int reach = Math.min(TANGENT_REACH, Math.max(1, last / 4));
        if (ring) {
            Vector tangent = direction(last - reach, reach);
            fit(0, last, tangent, tangent);
        } else if (isStraight(0, last)) {
            outline.lineTo(points[last].x(), points[last].y());
        } else {
            fit(0, last, direction(0, reach), direction(last - reach, last));
        }
    }

    /** Looks as far as the border stays straight, because a steep line has long steps. */
    private Vector tangentAt(int index) {
        int room = Math.min(index, points.length - 1 - index);
        int reach = Math.min(TANGENT_REACH, room);
        while (reach < room && isStraight(index - reach - 1, index + reach + 1)) {
            reach++;
        }
        return direction(index - reach, index + reach);
    }

    private boolean isStraight(int from, int to) {
        Vector along = direction(from, to);
        for (int i = from; i <= to; i++) {
            if (Math.abs(along.cross(points[i].minus(points[from]))) > LINE_TOLERANCE) {
                return false;
            }
        }
        return along.length() > 0;
    }

    private void fit(int from, int to, Vector leaving, Vector arriving) {
        double[] times = timesByDistance(from, to);
        int worst = from;
        for (int round = 0; round < REFINEMENTS; round++) {
            Curve curve = closest(from, to, leaving, arriving, times);
            double error = 0;
            for (int i = from + 1; i < to; i++) {
                double t = times[i - from];
                Vector miss = curve.at(t).minus(points[i]);
                if (miss.length() > error) {
                    error = miss.length();
                    worst = i;
                }
                Vector velocity = curve.velocity(t);
                times[i - from] =
                        Math.max(0, Math.min(1, t - miss.dot(velocity) / Math.max(1e-9, velocity.dot(velocity))));
            }
            if (error <= TOLERANCE) {
                outline.curveTo(
                        curve.first.x(),
                        curve.first.y(),
                        curve.second.x(),
                        curve.second.y(),
                        curve.end.x(),
                        curve.end.y());
                return;
            }
        }
        Vector tangent = tangentAt(worst);
        fit(from, worst, leaving, tangent);
        fit(worst, to, tangent, arriving);
    }

    /** The curve with these ends and directions that comes nearest to the points at those times. */
    private Curve closest(int from, int to, Vector leaving, Vector arriving, double[] times) {
        Vector start = points[from];
        Vector end = points[to];
        Curve handleless = new Curve(start, start, end, end);
        double firstSquared = 0;
        double mixed = 0;
        double secondSquared = 0;
        double firstPull = 0;
        double secondPull = 0;
        for (int i = from; i <= to; i++) {
            double t = times[i - from];
            Vector first = leaving.times(3 * (1 - t) * (1 - t) * t);
            Vector second = arriving.times(-3 * (1 - t) * t * t);
            Vector miss = points[i].minus(handleless.at(t));
            firstSquared += first.dot(first);
            mixed += first.dot(second);
            secondSquared += second.dot(second);
            firstPull += first.dot(miss);
            secondPull += second.dot(miss);
        }
        double determinant = firstSquared * secondSquared - mixed * mixed;
        double firstHandle = (firstPull * secondSquared - secondPull * mixed) / determinant;
        double secondHandle = (secondPull * firstSquared - firstPull * mixed) / determinant;
        // A handle longer than the border itself would make a loop between two points.
        if (!(firstHandle > 0 && secondHandle > 0 && firstHandle + secondHandle < 1.5 * (to - from))) {
            firstHandle = end.minus(start).length() / 3;
            secondHandle = firstHandle;
        }
        return new Curve(start, start.plus(leaving.times(firstHandle)), end.minus(arriving.times(secondHandle)), end);
    }

    private double[] timesByDistance(int from, int to) {
        double[] times = new double[to - from + 1];
        for (int i = 1; i < times.length; i++) {
            times[i] =
                    times[i - 1] + points[from + i].minus(points[from + i - 1]).length();
        }
        double total = Math.max(1e-9, times[times.length - 1]);
        for (int i = 1; i < times.length; i++) {
            times[i] /= total;
        }
        return times;
    }

    private Vector direction(int from, int to) {
        return points[to].minus(points[from]).unit();
    }
}
