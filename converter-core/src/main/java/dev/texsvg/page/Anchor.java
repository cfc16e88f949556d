package dev.texsvg.page;

/** A height on the page that a link to {@code #name} leads to. */
public record Anchor(String name, double y) implements Node {}
