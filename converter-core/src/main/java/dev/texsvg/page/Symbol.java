package dev.texsvg.page;

import java.util.List;

/** A drawing that is stored once however often it is shown, such as a form. Equal only to itself. */
public final class Symbol {
    private final List<Node> content;

    public Symbol(List<Node> content) {
        this.content = List.copyOf(content);
    }

    public List<Node> content() {
        return content;
    }
}
