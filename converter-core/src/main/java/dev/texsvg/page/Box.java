package dev.texsvg.page;

/** An upright rectangle. {@link #EMPTY} holds no point; a box of one point is not empty. */
public record Box(double minX, double minY, double maxX, double maxY) {
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    public static final Box UNIT = new Box(0, 0, 1, 1);

    /** The box with these opposite corners, in any order. */
    public static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    public boolean isEmpty() {
        return !(minX <= maxX && minY <= maxY);
    }

    public double width() {
        return isEmpty() ? 0 : maxX - minX;
    }

    public double height() {
        return isEmpty() ? 0 : maxY - minY;
    }

    public Box union(Box other) {
        if (contains(other)) {
            return this;
        }
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Box intersection(Box other) {
        Box common = new Box(
                Math.max(minX, other.minX),
                Math.max(minY, other.minY),
                Math.min(maxX, other.maxX),
                Math.min(maxY, other.maxY));
        return common.isEmpty() ? EMPTY : common;
    }

    public boolean contains(Box other) {
        return minX <= other.minX && minY <= other.minY && maxX >= other.maxX && maxY >= other.maxY;
    }

    public Box grown(double margin) {
        return isEmpty() ? this : new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    /** The bounding box of this box after the transformation. */
    public Box transformed(Matrix m) {
        if (isEmpty()) {
            return this;
        }
        Box diagonal = between(m.x(minX, minY), m.y(minX, minY), m.x(maxX, maxY), m.y(maxX, maxY));
        return m.b() == 0 && m.c() == 0
                ? diagonal
                : diagonal.union(between(m.x(minX, maxY), m.y(minX, maxY), m.x(maxX, minY), m.y(maxX, minY)));
    }
}
