package dev.texsvg.font.map;

import dev.texsvg.page.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * What one line of a font map says.
 *
 * @param postScriptName empty if the line gives none
 * @param fontFile perhaps without a suffix; empty for a font that a printer is expected to have
 * @param encoding an {@code .enc} file, a CMap or {@code unicode}; empty for the font's own
 * @param boldness the width of the line that thickens the glyphs, in ems
 * @param index the font's place in a collection
 * @param collection the character collection that CIDs refer to, such as {@code Adobe-Japan1}; may be empty
 * @param subfont which part of a large font this is, if any
 */
public record MapEntry(
        String postScriptName,
        String fontFile,
        String encoding,
        double slant,
        double extension,
        double boldness,
        int index,
        boolean vertical,
        String collection,
        @Nullable Subfont subfont) {

    /** The part called {@code id} in a subfont definition file. */
    public record Subfont(String definitionFile, String id) {}

    /** The entry that uses a font file as it is. */
    public static MapEntry plain(String fontFile) {
        return new MapEntry("", fontFile, "", 0, 1, 0, 0, false, "", null);
    }

    /** The slant and extension. */
    public Matrix shape() {
        return slant == 0 && extension == 1 ? Matrix.IDENTITY : new Matrix(extension, 0, slant, 1, 0, 0);
    }
}
