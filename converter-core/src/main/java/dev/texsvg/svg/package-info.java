/**
 * Internal. Writes a page as SVG: it turns the page's nodes into elements, lets the optimiser's passes rewrite them,
 * and streams the result.
 */
@NullMarked
package dev.texsvg.svg;

import org.jspecify.annotations.NullMarked;
