/** Internal. Takes one input from its file to finished figures: picks the reader, then frames, embeds and animates. */
@NullMarked
package dev.texsvg.pipeline;

import org.jspecify.annotations.NullMarked;
