/** Internal. Font maps, which say what file, encoding and distortion draw a TeX font. */
@NullMarked
package dev.texsvg.font.map;

import org.jspecify.annotations.NullMarked;
