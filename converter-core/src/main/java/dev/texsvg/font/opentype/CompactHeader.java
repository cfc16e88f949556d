package dev.texsvg.font.opentype;

import dev.texsvg.font.glyph.FontBytes;
import java.util.Arrays;

/** The start of a CFF font, which is edited before FontBox reads it. */
final class CompactHeader {
    private static final int FONT_BOX = 5;
    private static final int ESCAPE = 12;
    private static final int PRIVATE = 18;
    private static final int LAST_OPERATOR = 21;
    private static final byte ZERO = (byte) 139;

    private CompactHeader() {}

    /**
     * FontBox refuses a font without a Private dictionary, which dvipdfmx leaves out where it would be empty. An empty
     * one then takes the place of the font's box, which nothing reads.
     */
    static byte[] withPrivateDictionary(byte[] file, String fileName) {
        FontBytes in = new FontBytes(file, fileName);
        in.seek(2);
        in.seek(in.unsigned(1));
        in.skip(indexLength(in));
        int length = indexLength(in);
        int end = in.position() + length;
        int boxStart = 0;
        int boxEnd = 0;
        for (int start = in.position(); in.position() < end; ) {
            int next = in.unsigned(1);
            if (next == PRIVATE) {
                return file;
            }
            if (next == FONT_BOX) {
                boxStart = start;
                boxEnd = in.position();
            }
            skipRest(next, in);
            start = next <= LAST_OPERATOR ? in.position() : start;
        }
        byte[] mended = file.clone();
        if (boxEnd > boxStart) {
            Arrays.fill(mended, boxStart, boxEnd, ZERO);
            mended[boxEnd - 1] = PRIVATE;
        }
        return mended;
    }

    /** Moves to the data of an INDEX. */
    private static int indexLength(FontBytes in) {
        int count = in.unsigned(2);
        int size = in.unsigned(1);
        in.skip((long) count * size);
        return in.unsigned(size) - 1;
    }

    /** Skips the bytes that follow the first of an operator or a number. */
    private static void skipRest(int first, FontBytes in) {
        in.skip(first == ESCAPE || first >= 247 ? 1 : first == 28 ? 2 : first == 29 ? 4 : 0);
        for (boolean inReal = first == 30; inReal; ) {
            inReal = (in.unsigned(1) & 15) != 15;
        }
    }
}
