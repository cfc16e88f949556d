package dev.texsvg.font.glyph;

import dev.texsvg.ConversionException;
import java.util.Arrays;

/** Reads the big-endian numbers of a font file. Reading outside it is a {@link ConversionException}. */
public final class FontBytes {
    private final byte[] bytes;
    private final String fileName;
    private int position;

    public FontBytes(byte[] bytes, String fileName) {
        this.bytes = bytes;
        this.fileName = fileName;
    }

    /** The failure to report for a font file that breaks the rules of its format. */
    public static ConversionException damaged(String fileName, String cause) {
        return new ConversionException("the font file \"" + fileName + "\" is damaged: " + cause + "; reinstall it");
    }

    public ConversionException damaged(String cause) {
        return damaged(fileName, cause);
    }

    public int position() {
        return position;
    }

    public int remaining() {
        return bytes.length - position;
    }

    public void seek(long target) {
        if (target < 0 || target > bytes.length) {
            throw damaged("it ends too early");
        }
        position = (int) target;
    }

    public void skip(long count) {
        seek(count < 0 ? -1 : position + count);
    }

    /** The next one to four bytes; four make a signed number. */
    public int unsigned(int size) {
        int start = position;
        skip(size);
        int value = 0;
        for (int i = start; i < position; i++) {
            value = value << 8 | (bytes[i] & 0xFF);
        }
        return value;
    }

    public int int32() {
        return unsigned(4);
    }

    public byte[] bytes(int count) {
        skip(count);
        return Arrays.copyOfRange(bytes, position - count, position);
    }
}
