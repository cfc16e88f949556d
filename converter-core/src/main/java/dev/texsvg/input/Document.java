package dev.texsvg.input;

import dev.texsvg.page.Page;

/** An opened input. One thread at a time uses it. */
public interface Document extends AutoCloseable {
    int pageCount();

    /**
     * Reads a page. Only pages that the job selects are asked for, each once, in rising order from 1. The page stays
     * whole after the document is closed. Its box is the one that the file declares; {@code --bbox} is applied later.
     */
    Page page(int number);

    @Override
    default void close() {}
}
