/** Internal. Carries warnings and failures, with their places, from deep inside a conversion to its caller. */
@NullMarked
package dev.texsvg.report;

import org.jspecify.annotations.NullMarked;
