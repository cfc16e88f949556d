package dev.texsvg.svg;

import dev.texsvg.io.FileContent;
import dev.texsvg.page.Fingerprint;
import dev.texsvg.page.GlyphRun;
import dev.texsvg.page.Markup;
import dev.texsvg.page.MarkupText;
import dev.texsvg.page.Node;
import dev.texsvg.page.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Hashes what the writer streams: elements, their text and runs of glyphs. */
public final class ElementFingerprint {
    private ElementFingerprint() {}

    public static Fingerprint of(Node node) {
        Fingerprint fingerprint = new Fingerprint();
        add(node, fingerprint);
        return fingerprint;
    }

    private static void add(Node node, Fingerprint fingerprint) {
        if (node instanceof Markup element) {
            fingerprint.add(element.name());
            for (Markup.Attribute attribute : element.attributes()) {
                add(attribute.embedded(), fingerprint.add(attribute.name()).add(attribute.value()));
            }
            for (Node child : element.children()) {
                add(child, fingerprint);
            }
            fingerprint.add('/');
        } else if (node instanceof GlyphRun run) {
            fingerprint.add(run.em());
            for (GlyphRun.Placed placed : run.glyphs()) {
                placed.glyph().outline().replay(fingerprint.point(placed.x(), placed.y()));
            }
        } else if (node instanceof MarkupText text) {
            fingerprint.add(text.kind().name()).add(text.text());
        }
    }

    private static void add(@Nullable Resource resource, Fingerprint fingerprint) {
        if (resource instanceof Resource.Bytes bytes) {
            fingerprint.add(bytes.data());
        } else if (resource instanceof Resource.Stored stored) {
            try (InputStream in = Files.newInputStream(stored.file())) {
                for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                    fingerprint.add(block);
                }
            } catch (IOException failure) {
                throw FileContent.failure("read", stored.file(), failure);
            }
        }
    }
}
