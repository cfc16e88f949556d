package dev.texsvg.page;

/** What stands between the elements that the document itself supplied, with entities resolved. */
public record MarkupText(Kind kind, String text) implements Node {
    /** How the text is written in XML. */
    public enum Kind {
        TEXT,
        CDATA,
        COMMENT,
        INSTRUCTION
    }
}
