/**
 * The library's API: a {@link dev.texsvg.Converter}, its results, diagnostics and exceptions. This package and
 * {@link dev.texsvg.options} are public; every other package is internal and may change.
 */
@NullMarked
package dev.texsvg;

import org.jspecify.annotations.NullMarked;
