/** Internal. The page that lists all figures. */
@NullMarked
package dev.texsvg.maven.gallery;

import org.jspecify.annotations.NullMarked;
