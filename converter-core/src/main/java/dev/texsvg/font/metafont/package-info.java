/** Internal. Outlines for fonts that exist only as Metafont programs: runs Metafont and traces its bitmaps. */
@NullMarked
package dev.texsvg.font.metafont;

import org.jspecify.annotations.NullMarked;
