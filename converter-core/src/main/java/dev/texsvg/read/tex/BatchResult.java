package dev.texsvg.read.tex;

import dev.texsvg.page.Box;
import dev.texsvg.page.Page;
import java.nio.file.Path;
import java.util.Set;

/**
 * The page of a figure that was typeset with others.
 *
 * @param installedFiles those of the TeX installation that it may depend on
 */
record BatchResult(Page page, Box ink, ImpliedOptions implied, Set<Path> installedFiles) {}
