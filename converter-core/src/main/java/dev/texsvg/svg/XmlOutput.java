package dev.texsvg.svg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.ConversionException;
import dev.texsvg.options.ByteSize;
import dev.texsvg.page.syntax.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;

/** Buffers UTF-8 on its way to a stream, escapes what XML demands, and keeps to the limit on size. */
public final class XmlOutput {
    /** A multiple of three, so that no block but the last is padded. */
    private static final int BASE64_BLOCK = 3 << 14;

    private static final boolean[] PLAIN = plainCharacters();

    private final OutputStream out;
    private final ByteSize limit;
    private final byte[] buffer = new byte[1 << 16];

    private int length;
    private long written;

    XmlOutput(OutputStream out, ByteSize limit) {
        this.out = out;
        this.limit = limit;
    }

    /** Writes ASCII that needs no escaping. */
    public XmlOutput ascii(String markup) throws IOException {
        copy(markup, markup.length());
        return this;
    }

    /** For a short piece that is written often. */
    XmlOutput ascii(byte[] markup) throws IOException {
        if (buffer.length - length < markup.length) {
            flush();
        }
        System.arraycopy(markup, 0, buffer, length, markup.length);
        length += markup.length;
        return this;
    }

    public XmlOutput number(double value, int decimals) throws IOException {
        if (buffer.length - length < Decimals.MAX_LENGTH) {
            flush();
        }
        length = Decimals.put(buffer, length, Decimals.scaled(value, decimals), decimals);
        return this;
    }

    /** Writes the content of an element. */
    public XmlOutput text(String text) throws IOException {
        return escaped(text, "<>&\r");
    }

    /** Writes the value of an attribute, for single quotes. */
    public XmlOutput value(String text) throws IOException {
        return escaped(text, "<&'\t\n\r");
    }

    /** Writes a name, a comment or a CDATA section, where nothing can be escaped. */
    XmlOutput verbatim(String text) throws IOException {
        return escaped(text, "");
    }

    /** The JDK's encoder is several times as fast as that of Commons Codec, and reuses its buffers. */
    void base64(InputStream data) throws IOException {
        flush();
        byte[] block = new byte[BASE64_BLOCK];
        byte[] encoded = new byte[BASE64_BLOCK / 3 * 4];
        for (int count; (count = data.readNBytes(block, 0, block.length)) > 0; ) {
            send(
                    encoded,
                    Base64.getEncoder().encode(count == block.length ? block : Arrays.copyOf(block, count), encoded));
        }
    }

    void flush() throws IOException {
        send(buffer, length);
        length = 0;
    }

    private XmlOutput escaped(String text, String special) throws IOException {
        int plain = plainLength(text);
        copy(text, plain);
        for (int i = plain; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                int code = text.codePointAt(i);
                i += Character.charCount(code) - 1;
                boolean allowed = code > 0xFFFF || (!Character.isSurrogate(c) && c < 0xFFFE);
                encode(allowed ? code : 0xFFFD);
            } else if (special.indexOf(c) >= 0) {
                ascii(c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&#" + (int) c + ";");
            } else if (c >= ' ' || c == '\t' || c == '\n' || c == '\r') {
                put(c);
            } else {
                encode(0xFFFD);
            }
        }
        return this;
    }

    /** How many characters at the start are safe in any place. Those of a path, which make most of a file, all are. */
    private static int plainLength(String text) {
        byte[] latin1 = text.getBytes(ISO_8859_1);
        int count = 0;
        while (count < latin1.length && PLAIN[latin1[count] & 0xFF]) {
            count++;
        }
        return count;
    }

    /** The question mark is left out, since it also stands for the characters beyond Latin-1. */
    private static boolean[] plainCharacters() {
        boolean[] plain = new boolean[256];
        Arrays.fill(plain, ' ', 0x80, true);
        for (char unsafe : "<>&'?".toCharArray()) {
            plain[unsafe] = false;
        }
        return plain;
    }

    // The method is deprecated for dropping the high bytes, which ASCII lacks. No other copies without a new array.
    @SuppressWarnings("deprecation")
    private void copy(String ascii, int end) throws IOException {
        int start = 0;
        while (end - start > buffer.length - length) {
            int fitting = buffer.length - length;
            ascii.getBytes(start, start + fitting, buffer, length);
            start += fitting;
            length += fitting;
            flush();
        }
        ascii.getBytes(start, end, buffer, length);
        length += end - start;
    }

    private void encode(int codePoint) throws IOException {
        for (byte part : Character.toString(codePoint).getBytes(UTF_8)) {
            put(part);
        }
    }

    private void put(int oneByte) throws IOException {
        if (length == buffer.length) {
            flush();
        }
        buffer[length++] = (byte) oneByte;
    }

    private void send(byte[] bytes, int count) throws IOException {
        written += count;
        if (written > limit.bytes()) {
            throw new ConversionException(
                    "the SVG file would be larger than " + limit + "; simplify the figure, or raise --max-output");
        }
        out.write(bytes, 0, count);
    }
}
