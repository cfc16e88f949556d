/** The plugin's goals. They and their parameters are public; the classes are internal, as are the packages below. */
@NullMarked
package dev.texsvg.maven;

import org.jspecify.annotations.NullMarked;
