package dev.texsvg.read.tex;

import dev.texsvg.options.TexOptions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The needs that a source's text states outright. Knowing them spares a run of TeX that would only find them out. */
final class SourceEvidence {
    private static final Pattern LOADING =
            Pattern.compile("\\\\(usepackage|RequirePackage|documentclass)\\s*(?:\\[([^\\]]*)]\\s*)?\\{([^}]*)}");
    private static final Pattern CONDITIONAL = Pattern.compile("(?i)\\\\if(?!f\\b)|_if_");
    private static final Pattern PSTRICKS_PICTURE = Pattern.compile("\\\\begin\\s*\\{pspicture");
    private static final Pattern PDF_OUTPUT = Pattern.compile("(?m)^[ \\t]*\\\\pdfoutput\\s*=?\\s*1");

    private SourceEvidence() {}

    static Map<Need, String> of(TexSource source, TexOptions options, boolean engineIsNamed) {
        String preamble = source.isFragment() && !source.isPlainTex()
                ? TexSource.withoutComments(options.preamble()) + Fragment.packagesFor(source) + source.code()
                : source.code().substring(0, source.bodyStart().orElse(0));
        // What follows a conditional may be meant for another engine.
        Matcher conditional = CONDITIONAL.matcher(preamble);
        int certain = conditional.find() ? conditional.start() : preamble.length();
        Map<Need, String> needs = new EnumMap<>(Need.class);
        for (Matcher loading = LOADING.matcher(preamble).region(0, certain); loading.find(); ) {
            if (TexSource.braceDepth(preamble, loading.start()) == 0) {
                String suffix = loading.group(1).equals("documentclass") ? ".cls" : ".sty";
                FileNeeds.of(items(loading.group(3), suffix)).forEach(needs::putIfAbsent);
                for (String option : items(Objects.requireNonNullElse(loading.group(2), ""), "")) {
                    needOf(option).ifPresent(need -> needs.putIfAbsent(need, "it has the option " + option));
                }
            }
        }
        // LuaLaTeX can draw PSTricks itself, for an author who names it.
        if (!engineIsNamed && PSTRICKS_PICTURE.matcher(source.code()).find()) {
            needs.put(Need.DVI_SPECIALS, "it has a PSTricks picture");
        }
        if (PDF_OUTPUT.matcher(source.code()).find()) {
            needs.put(Need.PDF, "it sets \\pdfoutput");
        }
        return needs;
    }

    private static Optional<Need> needOf(String option) {
        return switch (option) {
            case "dvisvgm" -> Optional.of(Need.SVG_DRIVER);
            case "dvips", "dvipdfm", "dvipdfmx" -> Optional.of(Need.DVI_DRIVER);
            case "xetex" -> Optional.of(Need.XETEX);
            case "luatex" -> Optional.of(Need.LUATEX);
            case "uplatex" -> Optional.of(Need.UPTEX);
            default -> Optional.empty();
        };
    }

    private static List<String> items(String list, String suffix) {
        List<String> items = new ArrayList<>();
        for (String item : list.split(",")) {
            items.add(item.strip() + suffix);
        }
        return items;
    }
}
