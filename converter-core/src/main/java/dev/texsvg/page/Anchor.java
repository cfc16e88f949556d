package dev.texsvg.page;

/** A height on the page that a link leads to, by {@code #} and the {@link #idOf id} of its name. */
public record Anchor(String name, double y) implements Node {
    /** An id that needs no escaping in XML or in a URL, and differs for each name. */
    public static String idOf(String name) {
        StringBuilder id = new StringBuilder("loc-");
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < 0x80 && (Character.isLetterOrDigit(c) || c == '.' || c == '-')) {
                id.append(c);
            } else {
                id.append('_').append(Integer.toHexString(c)).append('_');
            }
        }
        return id.toString();
    }
}
