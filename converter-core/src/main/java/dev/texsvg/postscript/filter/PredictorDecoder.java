package dev.texsvg.postscript.filter;

import dev.texsvg.function.BitReader;
import dev.texsvg.postscript.lang.ByteSource;
import dev.texsvg.postscript.lang.Interpreter;
import dev.texsvg.postscript.lang.PsDict;
import dev.texsvg.postscript.lang.PsError;
import dev.texsvg.raster.Paeth;
import dev.texsvg.raster.Samples;

/** Undoes the TIFF or PNG prediction that LZW and Flate data may have. */
final class PredictorDecoder extends Decoder {
    private static final int TIFF = 2;

    private final boolean png;
    private final int colors;
    private final int bits;
    private final int columns;
    private byte[] row;
    private byte[] above;

    PredictorDecoder(Interpreter interpreter, ByteSource source, PsDict parameters) {
        super(interpreter, source);
        png = parameters.integer("Predictor") != TIFF;
        colors = parameters.integer("Colors", 1);
        bits = parameters.integer("BitsPerComponent", 8);
        columns = parameters.integer("Columns", 1);
        if (colors < 1 || colors > 64 || columns < 1 || columns > 1 << 20 || bits > 16 || Integer.bitCount(bits) != 1) {
            throw PsError.range("a predictor has impossible Colors, Columns or BitsPerComponent");
        }
        int length = (int) Samples.bytesPerRow(columns, colors, bits);
        interpreter.vm().memory().allocate(2L * length);
        row = new byte[length];
        above = new byte[length];
    }

    @Override
    long overhead() {
        return 2 * Samples.bytesPerRow(columns, colors, bits);
    }

    @Override
    boolean decodeSome() {
        int method = png ? source.read() : 0;
        int length = source.read(row, 0, row.length);
        if (length <= 0) {
            return false;
        }
        if (method > 4) {
            return damaged("a row names an unknown PNG predictor");
        }
        if (png) {
            undoPng(method);
        } else {
            undoTiff();
        }
        reserve(length);
        System.arraycopy(row, 0, buffer, limit, length);
        limit += length;
        byte[] spare = above;
        above = row;
        row = spare;
        return true;
    }

    private void undoPng(int method) {
        int step = (colors * bits + 7) / 8;
        for (int i = 0; method > 0 && i < row.length; i++) {
            int left = i < step ? 0 : row[i - step] & 0xFF;
            int up = above[i] & 0xFF;
            int guess = switch (method) {
                case 1 -> left;
                case 2 -> up;
                case 3 -> (left + up) / 2;
                default -> Paeth.predict(left, up, i < step ? 0 : above[i - step] & 0xFF);
            };
            row[i] = (byte) (row[i] + guess);
        }
    }

    private void undoTiff() {
        for (long at = (long) colors * bits; at < (long) columns * colors * bits; at += bits) {
            int sum =
                    (int) (BitReader.valueAt(row, at, bits) + BitReader.valueAt(row, at - (long) colors * bits, bits));
            int index = (int) (at >> 3);
            if (bits == 16) {
                row[index] = (byte) (sum >> 8);
                row[index + 1] = (byte) sum;
            } else {
                int shift = 8 - bits - (int) (at & 7);
                int mask = ((1 << bits) - 1) << shift;
                row[index] = (byte) ((row[index] & ~mask) | ((sum << shift) & mask));
            }
        }
    }
}
