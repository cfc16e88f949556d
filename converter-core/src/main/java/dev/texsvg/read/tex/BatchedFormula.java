package dev.texsvg.read.tex;

import dev.texsvg.page.Box;
import dev.texsvg.page.Page;
import dev.texsvg.read.Document;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The document of one formula of a {@link FormulaBatch}.
 *
 * @param bytesAlone gives the bytes of the formula's page when it is typeset alone
 */
record BatchedFormula(FormulaBatch.Result result, Supplier<Optional<byte[]>> bytesAlone) implements Document {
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

    /** The batch's own bytes name fonts by numbers that depend on the other formulas, and a hash of them must not. */
    @Override
    public Optional<byte[]> sourceOf(int page) {
        return bytesAlone.get();
    }
}
