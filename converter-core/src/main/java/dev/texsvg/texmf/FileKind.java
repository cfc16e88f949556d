package dev.texsvg.texmf;

/** A kind of file, which decides where in the TeX trees it is looked for. */
public enum FileKind {
    TFM("tfm"),
    VF("vf"),
    TYPE1("type1 fonts"),
    ENCODING("enc files"),
    MAP("map"),
    /** A prologue such as {@code tex.pro}. */
    POSTSCRIPT_HEADER("PostScript header"),
    /** What a special or a program names: EPS, PDF, bitmaps, video, data. */
    PICTURE("graphic/figure");

    private final String format;

    FileKind(String format) {
        this.format = format;
    }

    /** What {@code kpsewhich -format} calls it. */
    String format() {
        return format;
    }
}
