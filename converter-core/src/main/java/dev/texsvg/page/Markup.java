package dev.texsvg.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An XML element that the document itself supplied. Its children inherit its SVG properties. */
public record Markup(String name, List<Attribute> attributes, List<Node> children) implements Node {
    /**
     * An attribute, with entities resolved.
     *
     * @param embedded if not null, written as a {@code data:} URI before the value, which then is only a fragment
     */
    public record Attribute(
            String name, String value, @Nullable Resource embedded) {
        public Attribute(String name, String value) {
            this(name, value, null);
        }
    }

    /** An element with the attributes name, value, name, value, …. */
    public static Markup of(String name, List<Node> children, String... namesAndValues) {
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            attributes.add(new Attribute(namesAndValues[i], namesAndValues[i + 1]));
        }
        return new Markup(name, attributes, children);
    }

    /** The name without its namespace prefix. */
    public String localName() {
        return name.substring(name.indexOf(':') + 1);
    }

    public @Nullable String attribute(String attributeName) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equals(attributeName)) {
                return attribute.value();
            }
        }
        return null;
    }

    /** With that attribute set, in its old place if it had one. */
    public Markup with(String attributeName, String value) {
        List<Attribute> changed = new ArrayList<>(attributes);
        for (int i = 0; i < changed.size(); i++) {
            if (changed.get(i).name().equals(attributeName)) {
                changed.set(i, new Attribute(attributeName, value));
                return withAttributes(changed);
            }
        }
        changed.add(new Attribute(attributeName, value));
        return withAttributes(changed);
    }

    public Markup without(String attributeName) {
        List<Attribute> kept = new ArrayList<>();
        for (Attribute attribute : attributes) {
            if (!attribute.name().equals(attributeName)) {
                kept.add(attribute);
            }
        }
        return withAttributes(kept);
    }

    public Markup withAttributes(List<Attribute> others) {
        return new Markup(name, others, children);
    }

    @Override
    public Markup withChildren(List<Node> others) {
        return new Markup(name, attributes, others);
    }
}
