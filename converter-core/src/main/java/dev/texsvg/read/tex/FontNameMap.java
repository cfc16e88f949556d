package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.font.FontLibrary;
import dev.texsvg.read.Job;
import dev.texsvg.read.pdf.text.TexFontsByName;
import dev.texsvg.system.io.FileNames;
import dev.texsvg.texmf.FileKind;
import dev.texsvg.texmf.FileSearch;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The font map that pdfTeX and LuaTeX find in place of their own. It has them name each font in the PDF and embed none,
 * which is faster, and leaves the glyphs to {@link TexFontsByName}.
 */
final class FontNameMap {
    private static final String FILE = "pdftex.map";

    private final Workspace workspace;
    private final FileSearch files;
    private final FontLibrary library;
    private final Set<String> added = new LinkedHashSet<>();

    FontNameMap(Job job, Workspace workspace) {
        this.workspace = workspace;
        this.files = job.files();
        this.library = job.fonts();
    }

    /**
     * Adds the fonts that a run has loaded and the map lacks, such as those that only Metafont draws. TeX fails for
     * want of their bitmaps. Returns whether there are any.
     */
    boolean addFontsOf(TexRun run) {
        Set<String> mapped = library.mappedFontNames();
        boolean hasNew = false;
        for (Path file : run.files().inputs()) {
            String font = FileNames.base(file);
            if (FileNames.suffix(file).equals("tfm")
                    && !mapped.contains(font)
                    && files.probe(font + ".vf", FileKind.VF).isEmpty()) {
                hasNew |= added.add(font);
            }
        }
        if (hasNew) {
            write();
        }
        return hasNew;
    }

    void write() {
        Set<String> fonts = library.mappedFontNames();
        fonts.addAll(added);
        StringBuilder lines = new StringBuilder();
        for (String font : fonts) {
            // 4 is the flag of a font with symbols, without which pdfTeX warns.
            lines.append(font)
                    .append(' ')
                    .append(TexFontsByName.PREFIX)
                    .append(font)
                    .append(" 4\n");
        }
        workspace.write(FILE, lines.toString().getBytes(UTF_8));
    }
}
