package dev.texsvg.page;

import java.util.List;

/** A smooth change of colour. It goes on beyond both ends with the colours of its outer stops. */
public sealed interface Gradient extends Paint {
    /** In rising order of offset. */
    List<Stop> stops();

    /** Maps the gradient's coordinates to those of the shape that it paints. */
    Matrix matrix();

    /** The colour at an offset from 0 to 1. An outer stop of opacity 0 ends the gradient there. */
    record Stop(double offset, Color color, double opacity) {}

    /** Along the line from (x1, y1) to (x2, y2). */
    record Linear(double x1, double y1, double x2, double y2, List<Stop> stops, Matrix matrix) implements Gradient {}

    /** From the first circle to the second. */
    record Radial(double x1, double y1, double r1, double x2, double y2, double r2, List<Stop> stops, Matrix matrix)
            implements Gradient {}
}
