/** Internal. Writes the manual's reference page from the declarations of the goals and options. */
@NullMarked
package dev.texsvg.manual;

import org.jspecify.annotations.NullMarked;
