package dev.texsvg.page;

import java.util.List;

/**
 * A drawing repeated on a grid.
 *
 * @param cell the rectangle that is repeated edge to edge; content outside it is cut off
 * @param matrix maps the coordinates of the cell and its content to those of the shape that is painted
 */
public record Tiling(Box cell, List<Node> content, Matrix matrix) implements Paint {}
