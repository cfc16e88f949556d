/**
 * The options of a conversion, in typed groups. Each is declared once, and the flags, the help, the plugin's
 * configuration and the manual's reference all come from that declaration.
 */
@NullMarked
package dev.texsvg.options;

import org.jspecify.annotations.NullMarked;
