package dev.texsvg.read.tex;

import dev.texsvg.system.io.Environment;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The environment variables that TeX gets. A source can print any of them, and a build's secrets are usually there. */
final class TexVariables {

    private static final Pattern NEEDED = Pattern.compile(String.join(
            "|",
            // Search paths and settings of the TeX installation.
            "(?:TEX|KPATHSEA_|MIKTEX_|MKTEX|FONTCONFIG_|XDG_|LC_).*",
            "\\w*(?:INPUTS|FONTS|FONTDIR|HEADERS)(?:[._]\\w+)?",
            "WEB2C|SOURCE_DATE_EPOCH|FORCE_SOURCE_DATE",
            "main_memory|extra_mem_\\w+|hash_extra|font_max|max_strings|max_in_open|[a-z_]+_size",
            // What any program expects of its system.
            "HOME|USER|LOGNAME|LANG|LANGUAGE|TZ|TMPDIR|(?:DY)?LD_LIBRARY_PATH",
            "(?i:PATH|PATHEXT|TMP|TEMP|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|USERPROFILE|HOMEDRIVE|HOMEPATH)",
            "(?i:(?:LOCAL)?APPDATA|PROGRAMDATA|PROGRAMFILES)"));
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{?(\\w+)");

    private TexVariables() {}

    /**
     * The variables for a run that writes to the folder and looks there first. With shell escape a source can learn
     * all of them anyway, and the programs that it starts may need any.
     */
    static Environment of(Environment user, Path folder, boolean shellEscape) {
        Map<String, String> variables = new HashMap<>(user.variables());
        variables
                .keySet()
                .removeIf(name -> !shellEscape && !NEEDED.matcher(name).matches());
        // A search path may name other variables.
        REFERENCE
                .matcher(String.join("\n", variables.values()))
                .results()
                .map(reference -> reference.group(1))
                .forEach(name -> user.get(name).ifPresent(value -> variables.put(name, value)));
        String place = user.platform().withSlashes(folder.toString());
        Map<String, String> settings = new HashMap<>(Map.of(
                "max_print_line",
                String.valueOf(TexCommand.LINE_LENGTH),
                "error_line",
                String.valueOf(TexCommand.ERROR_LINE),
                "half_error_line",
                String.valueOf(TexCommand.HALF_ERROR_LINE),
                "openout_any",
                "p",
                "TEXMFOUTPUT",
                place,
                "MISSFONT_LOG",
                place + "/missfont.log"));
        // With large pages TeX takes a sixth less time, most of which it spends filling its memory. Only glibc reads
        // this.
        settings.put("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
        // TeX adds ".tex" to a name only along its search path. An empty element stands for the usual one.
        for (String path : List.of("TEXINPUTS", "TEXFORMATS", "TEXFONTMAPS")) {
            settings.put(
                    path,
                    place + user.platform().pathSeparator() + user.get(path).orElse(""));
        }
        return new Environment(variables, user.platform()).with(settings);
    }

    /** Keeps a PDF engine from finding or making bitmaps of a font, since we draw it better from its source. */
    static Map<String, String> withoutBitmapFonts(Path folder) {
        return Map.of("MKTEXPK", "0", "PKFONTS", folder.toString(), "GLYPHFONTS", folder.toString());
    }
}
