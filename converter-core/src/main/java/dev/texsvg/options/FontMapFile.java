package dev.texsvg.options;

/** A font map to read, such as {@code =my.map}. */
public final class FontMapFile {
    /** What a map's lines do to fonts that are mapped already. */
    public enum Mode {
        /** No sign: as {@link #ADD}, but as the first of a list it also leaves out the default map. */
        PLAIN,
        /** {@code +}: they stay. */
        ADD,
        /** {@code =}: they are replaced. */
        REPLACE,
        /** {@code -}: they are removed. */
        REMOVE
    }

    private static final String SIGNS = "+=-";

    private final String text;

    private FontMapFile(String text) {
        this.text = text;
    }

    static FontMapFile parse(String text) {
        FontMapFile map = new FontMapFile(text);
        if (text.isEmpty() || map.name().isEmpty()) {
            throw new IllegalArgumentException("expected the name of a map file, as in =my.map");
        }
        return map;
    }

    /** {@return what the map's lines do} */
    public Mode mode() {
        return Mode.values()[SIGNS.indexOf(text.charAt(0)) + 1];
    }

    /** {@return the file's name} */
    public String name() {
        return mode() == Mode.PLAIN ? text : text.substring(1);
    }

    @Override
    public String toString() {
        return text;
    }
}
