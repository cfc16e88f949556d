/** Internal. Writes small fonts for browsers: TrueType, WOFF and WOFF2. */
@NullMarked
package dev.texsvg.font.web;

import org.jspecify.annotations.NullMarked;
