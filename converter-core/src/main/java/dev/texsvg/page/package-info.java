/**
 * Internal. The immutable page that every reader builds and the writer reads, and its geometry. Lengths are in
 * PostScript points (1/72 inch), x runs to the right and y runs down.
 */
@NullMarked
package dev.texsvg.page;

import org.jspecify.annotations.NullMarked;
