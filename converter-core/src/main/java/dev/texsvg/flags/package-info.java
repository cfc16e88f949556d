/**
 * Internal. The machinery behind options: it reads their declarations, parses flags and prints them again. It knows
 * no particular option.
 */
@NullMarked
package dev.texsvg.flags;

import org.jspecify.annotations.NullMarked;
