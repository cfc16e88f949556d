/** Internal. Packs figures into the zip file that a project releases. */
@NullMarked
package dev.texsvg.maven.archive;

import org.jspecify.annotations.NullMarked;
