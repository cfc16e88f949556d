package dev.texsvg.svg;

import dev.texsvg.page.Fingerprint;
import dev.texsvg.page.Markup;
import dev.texsvg.page.Node;
import dev.texsvg.page.NodeHashes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The elements that others refer to. Each is stored once, under an id that derives from its content. */
final class Definitions {
    private final Map<String, Long> fingerprints = new HashMap<>();
    private final NodeHashes hashes = new NodeHashes();
    private final List<Node> elements = new ArrayList<>();

    /** Returns the element's id. */
    String define(Markup element) {
        return define(element, hashes.whole(element).value());
    }

    /** For an element whose fingerprint is known. */
    String define(Markup element, long hash) {
        Fingerprint fingerprint = new Fingerprint(hash);
        while (true) {
            String id = fingerprint.id();
            Long known = fingerprints.putIfAbsent(id, fingerprint.value());
            if (known == null) {
                List<Markup.Attribute> attributes = new ArrayList<>(element.attributes());
                attributes.add(0, new Markup.Attribute("id", id));
                elements.add(element.withAttributes(attributes));
            }
            if (known == null || known == fingerprint.value()) {
                return id;
            }
            fingerprint.add(1);
        }
    }

    /** Returns the value of a property that names the element. */
    String url(Markup element) {
        return "url(#" + define(element) + ")";
    }

    List<Node> elements() {
        return elements;
    }
}
