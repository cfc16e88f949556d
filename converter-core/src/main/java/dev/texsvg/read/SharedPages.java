package dev.texsvg.read;

/**
 * A file that is parsed once, and each of whose pages is the whole document of another input. No page may depend on the
 * ones before it, and one thread at a time reads any of them.
 */
public record SharedPages(int count, Opener opener) {
    /** Makes a document whose only page is that one. */
    public interface Opener {
        Document open(int page, Job job, OutputNames names);
    }
}
