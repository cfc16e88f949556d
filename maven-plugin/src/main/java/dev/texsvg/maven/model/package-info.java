/** Internal. What a build knows of sources and their results, in the form in which it is stored. */
@NullMarked
package dev.texsvg.maven.model;

import org.jspecify.annotations.NullMarked;
