package dev.texsvg.pdf.content;

import dev.texsvg.pdf.file.Damage;
import dev.texsvg.pdf.file.Dict;
import java.io.OutputStream;
import java.util.Map;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** Makes an image within a content stream look like any other. */
final class InlineImage {
    private static final Map<String, String> FULL_KEYS = Map.of(
            "BPC", "BitsPerComponent",
            "CS", "ColorSpace",
            "D", "Decode",
            "DP", "DecodeParms",
            "F", "Filter",
            "H", "Height",
            "IM", "ImageMask",
            "I", "Interpolate",
            "W", "Width");

    private InlineImage() {}

    static Dict of(COSDictionary entries, byte[] data) {
        COSStream stream = new COSStream();
        for (Map.Entry<COSName, COSBase> entry : entries.entrySet()) {
            String key = entry.getKey().getName();
            stream.setItem(FULL_KEYS.getOrDefault(key, key), entry.getValue());
        }
        return Damage.reading("an inline image", () -> {
            try (OutputStream out = stream.createRawOutputStream()) {
                out.write(data);
            }
            return new Dict(stream);
        });
    }
}
