package dev.texsvg.page;

/**
 * A picture file.
 *
 * @param placement maps the unit square, with the picture's top left corner at (0, 0), to the page
 * @param smooth whether to interpolate between pixels when enlarging
 */
public record Image(Resource resource, Matrix placement, boolean smooth, double opacity) implements Node {}
