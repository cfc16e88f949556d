package dev.texsvg.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** The inputs of the {@link TrainingRun}. */
final class TrainingFiles {
    static final String POSTSCRIPT = """
            %!PS-Adobe-3.0 EPSF-3.0
            %%BoundingBox: 0 0 50 50
            /Helvetica findfont 9 scalefont setfont 0 0 moveto (a) show
            /Courier findfont 9 scalefont setfont (a) show
            /sum 0 def 1 1 999 { sum add /sum exch def } for
            gsave 0 0 20 0 90 arc clip stroke grestore 1 0 0 setrgbcolor 0 0 9 9 rectfill showpage
            """;

    private static final List<String> SPECIALS = List.of(
            "header=l3backend-dvips.pro",
            "papersize=1in,1in",
            "color push rgb 1 0 0",
            "dvisvgm:raw <g transform='translate({?x},{?(y)})'><path d='M0 0L1 1' fill='#000'/></g>",
            "dvisvgm:bbox 1pt 1pt");

    /** The objects from number 1. */
    private static final List<String> PDF_OBJECTS =
            List.of("<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R 3 0 R]/Count 2>>", """
            <</Type/Page/MediaBox[0 0 50 50]/Contents 4 0 R/Resources<</ExtGState<</G<</ca .5>>>>
            /Font<</F<</Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>/S<</Subtype/Type1/BaseFont/Times-Roman>>>>>>>>
            """);

    private static final String PDF_CONTENT = """
            q /G gs 1 0 0 rg /DeviceRGB CS 0 0 9 9 re W B 0 0 m 1 2 3 4 5 5 c [1] 0 d S Q
            BT /F 9 Tf [(a) 1.5 (b)] TJ /S 9 Tf (a) Tj ET
            """;

    private TrainingFiles() {}

    /** Two pages, each with the specials, a letter and a rule. */
    static byte[] dvi() {
        HexFormat hex = HexFormat.ofDelimiter(" ");
        ByteArrayOutputStream dvi = new ByteArrayOutputStream();
        dvi.writeBytes(hex.parseHex("f7 02 01 83 92 c0 1c 3b 00 00 00 00 03 e8 00"));
        dvi.writeBytes(hex.parseHex("f3 00 00 00 00 00 00 0a 00 00 00 0a 00 00 00 05 63 6d 72 31 30"));
        for (int page = 0; page < 2; page++) {
            dvi.writeBytes(hex.parseHex("8b" + " 00".repeat(44)));
            for (String special : SPECIALS) {
                dvi.writeBytes(new byte[] {(byte) 0xEF, (byte) special.length()});
                dvi.writeBytes(special.getBytes(ISO_8859_1));
            }
            dvi.writeBytes(hex.parseHex("8d ab 61 8e 89 00 01 00 00 00 01 00 00 8c"));
        }
        dvi.write(0xF9);
        return dvi.toByteArray();
    }

    /** Two pages, stored as today's producers store them: in an object stream, with a compressed index. */
    static byte[] pdf() throws IOException {
        StringBuilder offsets = new StringBuilder();
        StringBuilder objects = new StringBuilder();
        // An entry of the index has a kind, then a place and a number; kind 2 lies in a stream, and kind 1 in the file.
        ByteBuffer index = ByteBuffer.allocate(6 * 3 * Short.BYTES);
        for (int i = 0; i < PDF_OBJECTS.size(); i++) {
            offsets.append(i + 1).append(' ').append(objects.length()).append(' ');
            objects.append(PDF_OBJECTS.get(i));
            index.putShort((short) 2).putShort((short) 5).putShort((short) i);
        }
        StringBuilder pdf = new StringBuilder("%PDF-1.5\n");
        index.putShort((short) 1).putShort((short) pdf.length()).putShort((short) 0);
        pdf.append(stream(4, "", PDF_CONTENT));
        index.putShort((short) 1).putShort((short) pdf.length()).putShort((short) 0);
        pdf.append(stream(5, "/Type/ObjStm/N 3/First " + offsets.length(), offsets.toString() + objects));
        int start = pdf.length();
        index.putShort((short) 1).putShort((short) start).putShort((short) 0);
        pdf.append(
                stream(6, "/Type/XRef/Root 1 0 R/Size 7/Index[1 6]/W[2 2 2]", new String(index.array(), ISO_8859_1)));
        return (pdf + "startxref\n" + start + "\n%%EOF\n").getBytes(ISO_8859_1);
    }

    private static String stream(int number, String entries, String content) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(data)) {
            out.write(content.getBytes(ISO_8859_1));
        }
        return number + " 0 obj<<" + entries + "/Filter/FlateDecode/Length " + data.size() + ">>stream\n"
                + data.toString(ISO_8859_1) + "\nendstream endobj\n";
    }
}
