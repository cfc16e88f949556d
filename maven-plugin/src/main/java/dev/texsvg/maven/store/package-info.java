/** Internal. Keeps results for later builds: the machine's cache, and the frozen figures of a project. */
@NullMarked
package dev.texsvg.maven.store;

import org.jspecify.annotations.NullMarked;
