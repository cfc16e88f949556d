package dev.texsvg.maven.figures;

import dev.texsvg.Converter;
import dev.texsvg.maven.model.Layout;
import dev.texsvg.maven.store.FigureCache;
import dev.texsvg.maven.store.FrozenFigures;
import dev.texsvg.maven.store.Toolchain;
import dev.texsvg.options.Options;

/**
 * All that a module's figures are made with.
 *
 * @param options the module's, before each figure's own
 * @param threads how many sources are converted at a time
 */
public record Workshop(
        Layout layout,
        SourceScanner scanner,
        Options options,
        Converter converter,
        Toolchain toolchain,
        FigureCache cache,
        FrozenFigures frozen,
        int threads) {}
