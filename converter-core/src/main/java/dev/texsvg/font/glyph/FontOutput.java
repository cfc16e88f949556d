package dev.texsvg.font.glyph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** Collects the big-endian numbers of a font file. */
public final class FontOutput {
    private byte[] bytes = new byte[64];
    private int size;

    public FontOutput int8(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    public FontOutput int16(int... values) {
        for (int value : values) {
            int8(value >> 8).int8(value);
        }
        return this;
    }

    public FontOutput int32(int value) {
        return int8(value >> 24).int8(value >> 16).int8(value >> 8).int8(value);
    }

    public FontOutput tag(String letters) {
        return bytes(letters.getBytes(ISO_8859_1));
    }

    public FontOutput bytes(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
        return this;
    }

    public FontOutput zeros(int count) {
        reserve(count);
        size += count;
        return this;
    }

    /** Pads to a multiple of four bytes. */
    public FontOutput align() {
        return zeros(-size & 3);
    }

    public int size() {
        return size;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int count) {
        if (size + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + count));
        }
    }
}
