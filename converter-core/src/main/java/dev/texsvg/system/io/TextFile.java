package dev.texsvg.system.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** Decodes text as people save it: any line ends, a byte-order mark, UTF-8, UTF-16 or Windows-1252. */
public final class TextFile {
    private TextFile() {}

    /** The file's text, with {@code \n} for every line end. */
    public static String read(Path file) {
        return decode(FileContent.read(file));
    }

    /** The text, with {@code \n} for every line end. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        if (text.startsWith("\uFEFF")) {
            text = text.substring(1);
        }
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Windows-1252 stands for Latin-1 too, whose printable characters it shares. */
    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xFF;
            int second = bytes[1] & 0xFF;
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    }
}
