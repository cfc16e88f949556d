package dev.texsvg.page;

import java.util.List;

/** Nodes that lead to a URL when clicked. A shape with neither fill nor stroke makes an invisible area clickable. */
public record Link(String target, List<Node> children) implements Node {
    @Override
    public Link withChildren(List<Node> others) {
        return new Link(target, others);
    }
}
