/** Internal. One handler for each family of DVI specials, and the sheet on which they and the DVI machine draw. */
@NullMarked
package dev.texsvg.special;

import org.jspecify.annotations.NullMarked;
