package dev.texsvg.font.metafont;

/** A point or a direction, in pixels. */
record Vector(double x, double y) {
    Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y);
    }

    Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y);
    }

    Vector times(double factor) {
        return new Vector(x * factor, y * factor);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y;
    }

    double cross(Vector other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Vector unit() {
        return length() == 0 ? this : times(1 / length());
    }
}
