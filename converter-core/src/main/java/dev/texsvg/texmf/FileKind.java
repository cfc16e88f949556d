package dev.texsvg.texmf;

import java.util.List;

/** A kind of file, which decides where in the TeX trees it is looked for. */
public enum FileKind {
    TFM("tfm", "fonts/tfm", "TFMFONTS", "TEXFONTS"),
    OFM("ofm", "fonts/{ofm,tfm}", "OFMFONTS", "TEXFONTS"),
    VF("vf", "fonts/vf", "VFFONTS", "TEXFONTS"),
    OVF("ovf", "fonts/{ovf,vf}", "OVFFONTS", "TEXFONTS"),
    TYPE1("type1 fonts", "fonts/type1", "T1FONTS", "T1INPUTS", "TEXFONTS", "TEXPSHEADERS", "PSHEADERS"),
    OPENTYPE("opentype fonts", "fonts/{opentype,truetype}", "OPENTYPEFONTS", "TEXFONTS"),
    TRUETYPE("truetype fonts", "fonts/{truetype,opentype}", "TTFONTS", "TEXFONTS"),
    METAFONT("mf", "{metafont,fonts/source}", "MFINPUTS"),
    ENCODING("enc files", "fonts/enc", "ENCFONTS", "TEXFONTS"),
    MAP("map", "fonts/map", "TEXFONTMAPS", "TEXFONTS"),
    CMAP("cmap files", "fonts/cmap", "CMAPFONTS", "TEXFONTS"),
    SUBFONTS("subfont definition files", "fonts/sfd", "SFDFONTS", "TEXFONTS"),
    /** A prologue such as {@code tex.pro}. */
    POSTSCRIPT_HEADER("PostScript header", "{dvips,fonts/{enc,type1}}", "TEXPSHEADERS", "PSHEADERS"),
    /** What a special or a program names: EPS, PDF, bitmaps, video, data. */
    PICTURE("graphic/figure", "tex", "TEXPICTS", "TEXINPUTS");

    private final String format;
    private final String standardFolder;
    private final String variables;

    FileKind(String format, String standardFolder, String... variables) {
        this.format = format;
        this.standardFolder = standardFolder;
        this.variables = String.join(" ", variables);
    }

    /** What {@code kpsewhich -format} calls it. */
    String format() {
        return format;
    }

    /** The search path where nothing configures one. */
    String standardPath() {
        return "$TEXMF/" + standardFolder + "//";
    }

    /** The variables that may hold the search path; the first that is set counts. */
    List<String> variables() {
        return List.of(variables.split(" "));
    }

    boolean isOutlineFont() {
        return this == TYPE1 || this == OPENTYPE || this == TRUETYPE;
    }
}
