package dev.texsvg.maven.model;

import dev.texsvg.Diagnostic;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The SVG files that one source was converted to, and the files that they depend on.
 *
 * @param inputs the digest of each file that it depends on, by its {@linkplain ModuleLayout#nameOf recorded name}
 */
public record ConversionRecord(
        List<Picture> pictures, List<Diagnostic> warnings, boolean neededTex, Map<String, String> inputs) {

    public ConversionRecord {
        pictures = List.copyOf(pictures);
        warnings = List.copyOf(warnings);
        // Each TeX figure names the same hundreds of files, and a build holds the records of all figures.
        Map<String, String> shared = new TreeMap<>();
        inputs.forEach((name, digest) -> shared.put(name.intern(), digest.intern()));
        inputs = Collections.unmodifiableMap(shared);
    }
}
