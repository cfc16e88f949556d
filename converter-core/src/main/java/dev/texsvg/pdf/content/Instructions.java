package dev.texsvg.pdf.content;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.texsvg.page.Matrix;
import dev.texsvg.pdf.file.Cos;
import dev.texsvg.pdf.file.Damage;
import dev.texsvg.pdf.file.Dict;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdfparser.PDFStreamParser;

/** The operators of a content stream, one after another, each with its operands. */
final class Instructions {
    /** PDFBox stops at bad syntax as it does at the end. This operator, put after the end, tells the two apart. */
    private static final String END = "endOfContent";

    /** Operands are counted from the last, and only a colour can have many. */
    private static final int MOST_OPERANDS = 64;

    private final PDFStreamParser parser;
    private final List<COSBase> operands = new ArrayList<>();
    private Operator operator = Operator.getOperator(END);

    /** An operator that lacks its operands. Viewers skip it. */
    static final class BadOperands extends RuntimeException {
        BadOperands() {
            super(null, null, false, false);
        }
    }

    /** The parts are read as one stream. */
    Instructions(List<byte[]> parts) {
        int length = END.length() + 1;
        for (byte[] part : parts) {
            length += part.length + 1;
        }
        ByteBuffer all = ByteBuffer.allocate(length);
        for (byte[] part : parts) {
            all.put(part).put((byte) '\n');
        }
        this.parser =
                new PDFStreamParser(all.put((END + "\n").getBytes(US_ASCII)).array());
    }

    /** Moves to the next operator; false at the end. */
    boolean advance() {
        operands.clear();
        while (true) {
            Object token = Damage.reading("the rest of a content stream", parser::parseNextToken);
            if (token instanceof Operator next) {
                operator = next;
                return !next.getName().equals(END);
            }
            if (!(token instanceof COSBase operand)) {
                throw Damage.of("the rest of a content stream cannot be read");
            }
            if (operands.size() == MOST_OPERANDS) {
                operands.remove(0);
            }
            operands.add(operand);
        }
    }

    String operator() {
        return operator.getName();
    }

    Dict inlineImage() {
        byte[] data = operator.getImageData();
        if (data == null) {
            throw Damage.of("an inline image has no data");
        }
        return InlineImage.of(operator.getImageParameters(), data);
    }

    int count() {
        return operands.size();
    }

    /** The operand that stands that many places before the last. */
    COSBase operand(int fromEnd) {
        if (fromEnd >= operands.size()) {
            throw new BadOperands();
        }
        return operands.get(operands.size() - 1 - fromEnd);
    }

    double number(int fromEnd) {
        if (operand(fromEnd) instanceof COSNumber number) {
            return Cos.number(number, 0);
        }
        throw new BadOperands();
    }

    /** That many numbers, which end that many places before the last operand. */
    double[] numbers(int count, int fromEnd) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(fromEnd + count - 1 - i);
        }
        return numbers;
    }

    COSName name(int fromEnd) {
        if (operand(fromEnd) instanceof COSName name) {
            return name;
        }
        throw new BadOperands();
    }

    Matrix matrix() {
        return new Matrix(number(5), number(4), number(3), number(2), number(1), number(0));
    }
}
