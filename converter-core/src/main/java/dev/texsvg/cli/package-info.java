/** Internal. The command: arguments in; files, messages and an exit status out. */
@NullMarked
package dev.texsvg.cli;

import org.jspecify.annotations.NullMarked;
