/** Internal. Finds a module's sources and brings their figures up to date. */
@NullMarked
package dev.texsvg.maven.figures;

import org.jspecify.annotations.NullMarked;
