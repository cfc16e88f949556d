/** Internal. Finishes a site's rendered pages: figures, players and embedded video. */
@NullMarked
package dev.texsvg.maven.pages;

import org.jspecify.annotations.NullMarked;
