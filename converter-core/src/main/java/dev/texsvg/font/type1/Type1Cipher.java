package dev.texsvg.font.type1;

import java.util.Arrays;

/** The cipher of Type 1 fonts. */
final class Type1Cipher {
    private static final int EEXEC_KEY = 55665;
    private static final int CHARSTRING_KEY = 4330;

    private Type1Cipher() {}

    /** Deciphers what follows {@code eexec}, binary or hexadecimal. */
    static byte[] eexec(byte[] font, int offset) {
        int start = offset;
        while (start < font.length && isSpace(font[start])) {
            start++;
        }
        boolean hexadecimal = start + 4 <= font.length;
        for (int i = start; hexadecimal && i < start + 4; i++) {
            hexadecimal = Character.digit(font[i], 16) >= 0;
        }
        return hexadecimal ? decipher(unhex(font, start), 0, EEXEC_KEY, 4) : decipher(font, start, EEXEC_KEY, 4);
    }

    /** A negative {@code lenIv} means that charstrings are not enciphered. */
    static byte[] charString(byte[] cipher, int lenIv) {
        return lenIv < 0 ? cipher : decipher(cipher, 0, CHARSTRING_KEY, lenIv);
    }

    private static byte[] decipher(byte[] cipher, int start, int key, int padding) {
        byte[] plain = new byte[Math.max(0, cipher.length - start - padding)];
        int state = key;
        for (int i = start, out = -padding; i < cipher.length; i++, out++) {
            int next = cipher[i] & 0xFF;
            if (out >= 0) {
                plain[out] = (byte) (next ^ (state >> 8));
            }
            state = ((next + state) * 52845 + 22719) & 0xFFFF;
        }
        return plain;
    }

    private static byte[] unhex(byte[] text, int start) {
        byte[] bytes = new byte[(text.length - start + 1) / 2];
        int digits = 0;
        for (int i = start; i < text.length; i++) {
            int digit = Character.digit(text[i], 16);
            if (digit >= 0) {
                bytes[digits / 2] = (byte) (bytes[digits / 2] << 4 | digit);
                digits++;
            }
        }
        return Arrays.copyOf(bytes, digits / 2);
    }

    private static boolean isSpace(byte next) {
        return next == ' ' || next == '\t' || next == '\r' || next == '\n';
    }
}
