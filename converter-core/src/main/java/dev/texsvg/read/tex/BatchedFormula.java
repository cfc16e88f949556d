package dev.texsvg.read.tex;

import dev.texsvg.page.Box;
import dev.texsvg.page.Page;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.SharedPages;
import java.util.Optional;
import java.util.function.Supplier;

/** The document of one formula of a {@link FormulaBatch}. */
final class BatchedFormula implements Document {
    private final SharedPages batch;
    private final Document document;
    private final Supplier<Optional<byte[]>> bytesAlone;

    BatchedFormula(SharedPages batch, int page, Job job, OutputNames names, Supplier<Optional<byte[]>> bytesAlone) {
        this.batch = batch;
        this.bytesAlone = bytesAlone;
        synchronized (batch) {
            this.document = batch.opener().open(page, job, names);
        }
    }

    @Override
    public int pageCount() {
        return 1;
    }

    @Override
    public Page page(int number) {
        synchronized (batch) {
            return document.page(number);
        }
    }

    @Override
    public Box inkOf(Page page) {
        return document.inkOf(page);
    }

    /** The page's own bytes name fonts by numbers that depend on its neighbours, and a hash of them must not. */
    @Override
    public Optional<byte[]> sourceOf(int page) {
        return bytesAlone.get();
    }
}
