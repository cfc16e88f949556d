/** Internal. OpenType, TrueType and CFF fonts and CMaps, through FontBox. */
@NullMarked
package dev.texsvg.font.opentype;

import org.jspecify.annotations.NullMarked;
