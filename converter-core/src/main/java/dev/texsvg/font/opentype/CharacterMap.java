package dev.texsvg.font.opentype;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A CMap: from the codes of a CJK encoding to CIDs, or from CIDs to text. */
public final class CharacterMap {
    private static final Pattern USE = Pattern.compile("/([^\\s/]{1,127})\\s+usecmap");

    private final CMap map;
    private final String parentName;

    private CharacterMap(CMap map, String parentName) {
        this.map = map;
        this.parentName = parentName;
    }

    /** Whether it is one of the common CMaps, which FontBox has. */
    public static boolean isPredefined(String name) {
        return !name.isEmpty()
                && !name.contains("/")
                && !name.contains(".")
                && CMapParser.class.getResource(name) != null;
    }

    /** Empty unless it {@link #isPredefined}. */
    public static Optional<CharacterMap> predefined(String name) {
        if (!isPredefined(name)) {
            return Optional.empty();
        }
        return Optional.of(
                FontBoxCall.guarded(name, () -> new CharacterMap(new CMapParser().parsePredefined(name), "")));
    }

    /** FontBox would look for the CMap that this one builds on only among its own, so that is left to the caller. */
    public static CharacterMap read(byte[] file, String fileName) {
        Matcher use = USE.matcher(new String(file, ISO_8859_1));
        String parentName = use.find() ? use.group(1) : "";
        byte[] own = use.replaceAll("").getBytes(ISO_8859_1);
        return FontBoxCall.guarded(
                fileName, () -> new CharacterMap(new CMapParser().parse(new RandomAccessReadBuffer(own)), parentName));
    }

    /** The CMap that has the codes which this one lacks; empty if there is none. */
    public String parentName() {
        return parentName;
    }

    /** Such as {@code Adobe-Japan1}. */
    public String collection() {
        return map.getRegistry() + "-" + map.getOrdering();
    }

    /** The CID for a code of that many bytes; 0 if there is none. */
    public int cid(int code, int length) {
        return map.toCID(code, length);
    }

    /** The first character of a CID's text; -1 if it has none. */
    public int character(int cid) {
        String text = map.toUnicode(cid, 2);
        return text == null || text.isEmpty() ? -1 : text.codePointAt(0);
    }
}
