package dev.texsvg.page;

import java.util.List;

/**
 * The geometry of a stroke.
 *
 * @param width 0 asks for the thinnest line that can be seen
 * @param dashes empty for a solid line, else with a positive sum
 * @param matrix the linear map from the space in which the width and the dashes are measured to that of the outline
 */
public record Pen(
        double width, Cap cap, Join join, double miterLimit, List<Double> dashes, double dashOffset, Matrix matrix) {
    /** In the order of PostScript's and PDF's numbers. */
    public enum Cap {
        BUTT,
        ROUND,
        SQUARE
    }

    /** In the order of PostScript's and PDF's numbers. */
    public enum Join {
        MITER,
        ROUND,
        BEVEL
    }

    /** A solid pen with SVG's defaults. */
    public static Pen ofWidth(double width) {
        return new Pen(width, Cap.BUTT, Join.MITER, 4, List.of(), 0, Matrix.IDENTITY);
    }
}
