package dev.texsvg.maven.model;

import dev.texsvg.Diagnostic;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What a source was converted to, and from what.
 *
 * @param inputs the digest of each file that it depends on, by its {@linkplain Layout#nameOf recorded name}
 */
public record Result(List<Picture> pictures, List<Diagnostic> warnings, boolean neededTex, Map<String, String> inputs) {

    public Result {
        pictures = List.copyOf(pictures);
        warnings = List.copyOf(warnings);
        inputs = Collections.unmodifiableMap(inputs);
    }
}
