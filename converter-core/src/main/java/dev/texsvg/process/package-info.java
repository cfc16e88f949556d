/** Internal. Runs other programs in scratch folders, and sees to it that neither outlives us. */
@NullMarked
package dev.texsvg.process;

import org.jspecify.annotations.NullMarked;
