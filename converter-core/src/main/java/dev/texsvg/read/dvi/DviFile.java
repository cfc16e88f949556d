package dev.texsvg.read.dvi;

import dev.texsvg.ConversionException;
import dev.texsvg.system.io.ByteText;
import dev.texsvg.system.report.Reporter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The index of a DVI file: its pages, specials and fonts. It comes from one pass from the start, because the pointers
 * in TeX4ht's files cannot be trusted.
 */
final class DviFile {
    private static final int FIRST_XDV = 5;
    private static final int LAST_XDV = 7;
    private static final double POINTS_IN_TEN_NANOMETRES = 72 / 254_000.0;

    /** Where a page's commands start and end, and where each of its specials is. */
    private record Span(int start, int end, List<Integer> specials) {}

    private final byte[] bytes;
    private final int version;
    private final double magnification;
    private final double unit;
    private final List<Span> pages = new ArrayList<>();
    private final Map<Integer, FontDefinition> fonts = new HashMap<>();

    DviFile(byte[] bytes, Reporter reporter) {
        this.bytes = bytes;
        CommandReader in = new CommandReader(bytes, 0);
        if (bytes.length == 0 || in.next() != Opcodes.PRE) {
            throw reporter.error("this is not a DVI file; check its name, or make it again with TeX");
        }
        version = in.next();
        if (version < 2 || version > LAST_XDV) {
            throw reporter.error("DVI format " + version + " is unknown; make the file again with a usual engine");
        }
        int numerator = in.signed(4);
        int denominator = in.signed(4);
        magnification = in.signed(4) / 1000.0;
        if (numerator <= 0 || denominator <= 0 || magnification <= 0) {
            throw in.damage("the unit of length is not positive");
        }
        unit = POINTS_IN_TEN_NANOMETRES * numerator / denominator * magnification;
        in.skip(in.next());
        index(in, reporter);
    }

    int pageCount() {
        return pages.size();
    }

    double magnification() {
        return magnification;
    }

    /** A DVI unit in PostScript points, magnified. */
    double unit() {
        return unit;
    }

    boolean isFirstXdv() {
        return version == FIRST_XDV;
    }

    Map<Integer, FontDefinition> fonts() {
        return fonts;
    }

    /** A reader that starts after the page's {@code bop}. */
    CommandReader commands(int page) {
        return new CommandReader(bytes, pages.get(page - 1).start());
    }

    /** The commands alone, without the page's numbers and pointer. */
    byte[] content(int page) {
        return Arrays.copyOfRange(
                bytes, pages.get(page - 1).start(), pages.get(page - 1).end());
    }

    List<String> specials(int page) {
        List<String> specials = new ArrayList<>();
        for (int position : pages.get(page - 1).specials()) {
            CommandReader in = new CommandReader(bytes, position);
            specials.add(special(in.next(), in));
        }
        return specials;
    }

    /** Reads the operands of an {@code xxx} command. */
    static String special(int opcode, CommandReader in) {
        return in.text(in.unsigned(1 + opcode - Opcodes.XXX1)).stripLeading();
    }

    /** Reads the operands of a command that defines a font, and keeps the first definition of each number. */
    void define(int opcode, CommandReader in) {
        if (opcode == Opcodes.XDV_FONT_DEF) {
            fonts.putIfAbsent(in.signed(4), FontDefinition.Native.read(in, isFirstXdv()));
        } else {
            fonts.putIfAbsent(in.unsigned(1 + opcode - Opcodes.FNT_DEF1), FontDefinition.Tex.read(in));
        }
    }

    boolean isDefinition(int opcode) {
        return (opcode >= Opcodes.FNT_DEF1 && opcode < Opcodes.PRE) || (opcode == Opcodes.XDV_FONT_DEF && isXdv());
    }

    private boolean isXdv() {
        return version >= FIRST_XDV;
    }

    private void index(CommandReader in, Reporter reporter) {
        for (int opcode = in.next(); opcode != Opcodes.POST_POST; opcode = in.next()) {
            if (opcode == Opcodes.BOP) {
                try {
                    pages.add(indexPage(in));
                } catch (ConversionException failure) {
                    throw failure.at(reporter.onPage(pages.size() + 1).place());
                }
            } else if (opcode == Opcodes.POST) {
                in.skip(28);
            } else if (isDefinition(opcode)) {
                define(opcode, in);
            } else if (opcode != Opcodes.NOP) {
                throw in.damage("command " + opcode + " stands outside a page");
            }
        }
    }

    private Span indexPage(CommandReader in) {
        in.skip(Opcodes.operandSize(Opcodes.BOP));
        int start = in.position();
        List<Integer> specials = new ArrayList<>();
        for (int opcode = in.next(); opcode != Opcodes.EOP; opcode = in.next()) {
            if (opcode < Opcodes.XXX1 && opcode != Opcodes.BOP) {
                in.skip(Opcodes.operandSize(opcode));
            } else if (opcode >= Opcodes.XXX1 && opcode < Opcodes.FNT_DEF1) {
                specials.add(in.position() - 1);
                in.skip(in.unsigned(1 + opcode - Opcodes.XXX1));
            } else if (isDefinition(opcode)) {
                define(opcode, in);
            } else if (opcode == Opcodes.DIRECTION) {
                in.skip(1);
            } else if (isXdv() && (opcode == Opcodes.XDV_GLYPHS || opcode == Opcodes.XDV_TEXT)) {
                GlyphArray.read(opcode, in, isFirstXdv());
            } else if (isFirstXdv() && opcode == Opcodes.XDV_PICTURE) {
                picture(in);
            } else {
                throw in.damage("command " + opcode + " cannot stand inside a page");
            }
        }
        return new Span(start, in.position(), specials);
    }

    /** Reads the operands of {@link Opcodes#XDV_PICTURE}, and returns the file's name. */
    static String picture(CommandReader in) {
        in.skip(27);
        return ByteText.decode(in.text(in.unsigned(2)));
    }
}
