/** Internal. HTML and URLs as all goals write them. */
@NullMarked
package dev.texsvg.maven.html;

import org.jspecify.annotations.NullMarked;
