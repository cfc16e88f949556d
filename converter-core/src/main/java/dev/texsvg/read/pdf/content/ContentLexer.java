package dev.texsvg.read.pdf.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.texsvg.read.pdf.file.Dict;
import dev.texsvg.read.pdf.file.PdfErrors;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSString;

/**
 * Splits a content stream into numbers, objects and operators. PDFBox's own parser of content stops without a word at
 * bad syntax, joins inline images that follow each other, and takes more time than all the rest of the reading.
 */
final class ContentLexer {
    private static final int DEEPEST = 64;

    /** More digits do not fit a long, and add nothing. */
    private static final long LARGEST_MANTISSA = 100_000_000_000_000_000L;

    /** The range of numbers that the standard promises. */
    private static final double LARGEST = 3.4e38;

    private static final byte SPACE = 1;
    private static final byte DELIMITER = 2;
    private static final byte[] CLASSES = classes();

    private final byte[] data;
    private int position;
    private double number;
    private COSBase object = COSNull.NULL;
    private String word = "";

    /** Collects the string that is being read. */
    private byte[] text = new byte[16];

    /** What was read. A closing bracket without its partner counts as a word. */
    enum Token {
        NUMBER,
        OBJECT,
        WORD,
        END
    }

    ContentLexer(byte[] data) {
        this.data = data;
    }

    private static boolean isSpace(byte next) {
        return CLASSES[next & 0xFF] == SPACE;
    }

    Token next() {
        return next(0);
    }

    double number() {
        return number;
    }

    COSBase object() {
        return object;
    }

    String word() {
        return word;
    }

    /** After {@code BI}, reads the image up to and with its {@code EI}. */
    Dict inlineImage() {
        COSDictionary entries = dictionary("ID", 0);
        InlineImage image = new InlineImage(entries, data, Math.min(data.length, position + 1));
        position = image.end();
        return image.stream();
    }

    private Token next(int depth) {
        skipSpace();
        if (position >= data.length) {
            return Token.END;
        }
        int start = position;
        byte first = data[position++];
        if (CLASSES[first & 0xFF] != DELIMITER) {
            boolean numeric = (first >= '0' && first <= '9') || first == '-' || first == '.' || first == '+';
            return numeric ? readNumber(start) : readWord(start);
        }
        if (depth > DEEPEST) {
            throw PdfErrors.of("the arrays of a content stream are nested too deeply");
        }
        switch (first) {
            case '/' -> object = name();
            case '(' -> object = literalString();
            case '[' -> object = new COSArray(elements("]", depth + 1));
            case '<' -> object = take('<') ? dictionary(">>", depth + 1) : hexString();
            default -> {
                word = first == '>' && take('>') ? ">>" : Character.toString(first);
                return Token.WORD;
            }
        }
        return Token.OBJECT;
    }

    /** As in other readers, a stray minus sign within a number is skipped. */
    private Token readNumber(int start) {
        long mantissa = 0;
        double scale = 1;
        boolean inFraction = false;
        for (position = data[start] == '+' ? start + 1 : start; position < data.length; position++) {
            byte next = data[position];
            if (next >= '0' && next <= '9') {
                boolean fits = mantissa < LARGEST_MANTISSA;
                mantissa = fits ? 10 * mantissa + (next - '0') : mantissa;
                scale = fits == inFraction ? (fits ? scale * 10 : scale / 10) : scale;
            } else if (next == '.' && !inFraction) {
                inFraction = true;
            } else if (next != '-') {
                break;
            }
        }
        scale /= exponent();
        double size = mantissa == 0 ? 0 : Math.min(LARGEST, mantissa / scale);
        number = data[start] == '-' ? 0 - size : size;
        return Token.NUMBER;
    }

    /** PDF has no exponents, but MetaPost's output brings them in. Returns the factor. */
    private double exponent() {
        int start = position;
        boolean marked = take('e') || take('E');
        boolean negative = marked && take('-');
        if (!marked || !(negative || take('+')) || digit(position, 10) < 0) {
            position = start;
            return 1;
        }
        int power = 0;
        while (digit(position, 10) >= 0) {
            power = Math.min(99, 10 * power + digit(position++, 10));
        }
        return StrictMath.pow(10, negative ? -power : power);
    }

    private Token readWord(int start) {
        // An operator may be followed by a number without a space, but d0 and d1 end in a digit.
        if (data[start] == 'd' && (take('0') || take('1')) && !atEndOfWord()) {
            position--;
        }
        while (!atEndOfWord() && (data[position] < '0' || data[position] > '9') && data[position] != '-') {
            position++;
        }
        word = new String(data, start, position - start, ISO_8859_1);
        if (word.length() < 4 || !(word.equals("true") || word.equals("false") || word.equals("null"))) {
            return Token.WORD;
        }
        object = word.equals("null") ? COSNull.NULL : COSBoolean.getBoolean(word.equals("true"));
        return Token.OBJECT;
    }

    private List<COSBase> elements(String closing, int depth) {
        List<COSBase> elements = new ArrayList<>();
        for (Token token = next(depth); token != Token.WORD || !word.equals(closing); token = next(depth)) {
            if (token == Token.END) {
                throw PdfErrors.of("a content stream ends before its \"" + closing + "\"");
            }
            if (token == Token.NUMBER) {
                elements.add(number == (int) number ? COSInteger.get((int) number) : new COSFloat((float) number));
            } else if (token == Token.OBJECT) {
                elements.add(object);
            } else if (!word.equals("R")) {
                throw PdfErrors.of(
                        "a content stream has \"" + PdfErrors.excerpt(word, 20) + "\" before its \"" + closing + "\"");
            }
        }
        return elements;
    }

    private COSDictionary dictionary(String closing, int depth) {
        COSDictionary dictionary = new COSDictionary();
        List<COSBase> elements = elements(closing, depth);
        for (int i = 0; i + 1 < elements.size(); i++) {
            if (elements.get(i) instanceof COSName key) {
                dictionary.setItem(key, elements.get(++i));
            }
        }
        return dictionary;
    }

    private COSName name() {
        ByteArrayOutputStream name = new ByteArrayOutputStream(16);
        while (!atEndOfWord()) {
            int next = data[position++];
            if (next == '#' && digit(position, 16) >= 0 && digit(position + 1, 16) >= 0) {
                next = digit(position, 16) << 4 | digit(position + 1, 16);
                position += 2;
            }
            name.write(next);
        }
        return COSName.getPDFName(name.toByteArray());
    }

    private COSString literalString() {
        int length = 0;
        for (int open = 1; ; ) {
            int next = inString();
            open += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (open == 0) {
                return new COSString(Arrays.copyOf(text, length));
            }
            next = next == '\\' ? escaped() : next;
            if (next >= 0) {
                text = length < text.length ? text : Arrays.copyOf(text, 2 * length);
                text[length++] = (byte) next;
            }
        }
    }

    /** The byte that a backslash introduces; -1 for a line break, which is not part of the string. */
    private int escaped() {
        if (digit(position, 8) >= 0) {
            int code = 0;
            for (int i = 0; i < 3 && digit(position, 8) >= 0; i++) {
                code = code << 3 | digit(position++, 8);
            }
            return code & 0xFF;
        }
        int next = inString();
        if (next == '\r') {
            take('\n');
        }
        int control = "nrtbf".indexOf(next);
        return next == '\r' || next == '\n' ? -1 : control < 0 ? next : "\n\r\t\b\f".charAt(control);
    }

    private COSString hexString() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(16);
        int high = -1;
        for (int next = inString(); next != '>'; next = inString()) {
            int digit = Character.digit(next, 16);
            if (digit >= 0 && high >= 0) {
                bytes.write(high << 4 | digit);
                high = -1;
            } else if (digit >= 0) {
                high = digit;
            }
        }
        if (high >= 0) {
            bytes.write(high << 4);
        }
        return new COSString(bytes.toByteArray());
    }

    private int inString() {
        if (position >= data.length) {
            throw PdfErrors.of("a content stream ends within a string");
        }
        return data[position++] & 0xFF;
    }

    private int digit(int at, int radix) {
        return at < data.length ? Character.digit(data[at] & 0xFF, radix) : -1;
    }

    private boolean take(char wanted) {
        boolean found = position < data.length && data[position] == wanted;
        position += found ? 1 : 0;
        return found;
    }

    private boolean atEndOfWord() {
        return position >= data.length || CLASSES[data[position] & 0xFF] != 0;
    }

    private void skipSpace() {
        for (boolean inComment = false; position < data.length; position++) {
            byte next = data[position];
            inComment = next == '%' || (inComment && next != '\n' && next != '\r');
            if (!inComment && !isSpace(next)) {
                return;
            }
        }
    }

    private static byte[] classes() {
        byte[] classes = new byte[256];
        Arrays.fill(classes, 0, ' ' + 1, SPACE);
        for (byte delimiter : "()<>[]{}/%".getBytes(ISO_8859_1)) {
            classes[delimiter] = DELIMITER;
        }
        return classes;
    }
}
