package dev.texsvg.maven.model;

import java.io.IOException;
import java.io.InputStream;

/** A result with the place where its SVG files are kept. */
public record Stored(Result result, Content content) {

    /** Opens a picture's SVG. What it gives is checked against the picture's digest. */
    @FunctionalInterface
    public interface Content {
        InputStream open(Picture picture) throws IOException;
    }
}
