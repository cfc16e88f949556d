package dev.texsvg.read.tex;

import dev.texsvg.page.Box;
import dev.texsvg.page.Page;
import dev.texsvg.read.Document;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The document of one figure of a {@link Batch}.
 *
 * @param bytesAlone gives the bytes of the figure's page when it is typeset alone
 */
record BatchedDocument(BatchResult result, Supplier<Optional<byte[]>> bytesAlone) implements Document {
    @Override
    public int pageCount() {
        return 1;
    }

    @Override
    public Page page(int number) {
        return result.page();
    }

    @Override
    public Box inkOf(Page page) {
        return result.ink();
    }

    /** The batch's own bytes name fonts by numbers that depend on the other figures, and a hash of them must not. */
    @Override
    public Optional<byte[]> sourceOf(int page) {
        return bytesAlone.get();
    }
}
