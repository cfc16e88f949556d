/** Internal. Reads Type 1 fonts. FontBox can too, but takes longer to load than one formula may take in all. */
@NullMarked
package dev.texsvg.font.type1;

import org.jspecify.annotations.NullMarked;
