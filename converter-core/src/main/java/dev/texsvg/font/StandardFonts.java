package dev.texsvg.font;

import dev.texsvg.font.glyph.OutlineFont;
import dev.texsvg.font.opentype.CompactFont;
import dev.texsvg.font.opentype.OpenTypeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The 35 fonts that every PostScript printer has: their free clones in TeX, and ours for the 14 that PDF has too. */
public final class StandardFonts {
    /** For each name, the URW font's file and the bundled file. */
    private static final Map<String, List<String>> FILES = table("""
            Times-Roman utmr8a FoxitSerif.pfb
            Times-Bold utmb8a FoxitSerifBold.pfb
            Times-Italic utmri8a FoxitSerifItalic.pfb
            Times-BoldItalic utmbi8a FoxitSerifBoldItalic.pfb
            Helvetica uhvr8a LiberationSans-Regular.ttf
            Helvetica-Bold uhvb8a LiberationSans-Bold.ttf
            Helvetica-Oblique uhvro8a LiberationSans-Italic.ttf
            Helvetica-BoldOblique uhvbo8a LiberationSans-BoldItalic.ttf
            Courier ucrr8a FoxitFixed.pfb
            Courier-Bold ucrb8a FoxitFixedBold.pfb
            Courier-Oblique ucrro8a FoxitFixedItalic.pfb
            Courier-BoldOblique ucrbo8a FoxitFixedBoldItalic.pfb
            Symbol usyr FoxitSymbol.pfb
            ZapfDingbats uzdr FoxitDingbats.pfb
            Helvetica-Narrow uhvr8ac
            Helvetica-Narrow-Bold uhvb8ac
            Helvetica-Narrow-Oblique uhvro8ac
            Helvetica-Narrow-BoldOblique uhvbo8ac
            AvantGarde-Book uagk8a
            AvantGarde-BookOblique uagko8a
            AvantGarde-Demi uagd8a
            AvantGarde-DemiOblique uagdo8a
            Bookman-Light ubkl8a
            Bookman-LightItalic ubkli8a
            Bookman-Demi ubkd8a
            Bookman-DemiItalic ubkdi8a
            NewCenturySchlbk-Roman uncr8a
            NewCenturySchlbk-Italic uncri8a
            NewCenturySchlbk-Bold uncb8a
            NewCenturySchlbk-BoldItalic uncbi8a
            Palatino-Roman uplr8a
            Palatino-Italic uplri8a
            Palatino-Bold uplb8a
            Palatino-BoldItalic uplbi8a
            ZapfChancery-MediumItalic uzcmi8a
            """);

    /** URW's own names, in the order of the table. */
    private static final List<String> CLONES = List.of(("NimbusRomNo9L-Regu NimbusRomNo9L-Medi NimbusRomNo9L-ReguItal"
                    + " NimbusRomNo9L-MediItal NimbusSanL-Regu NimbusSanL-Bold NimbusSanL-ReguItal NimbusSanL-BoldItal"
                    + " NimbusMonL-Regu NimbusMonL-Bold NimbusMonL-ReguObli NimbusMonL-BoldObli StandardSymL Dingbats"
                    + " NimbusSanL-ReguCond NimbusSanL-BoldCond NimbusSanL-ReguCondItal NimbusSanL-BoldCondItal"
                    + " URWGothicL-Book URWGothicL-BookObli URWGothicL-Demi URWGothicL-DemiObli URWBookmanL-Ligh"
                    + " URWBookmanL-LighItal URWBookmanL-DemiBold URWBookmanL-DemiBoldItal CenturySchL-Roma CenturySchL-Ital"
                    + " CenturySchL-Bold CenturySchL-BoldItal URWPalladioL-Roma URWPalladioL-Ital URWPalladioL-Bold"
                    + " URWPalladioL-BoldItal URWChanceryL-MediItal")
            .split(" "));

    private StandardFonts() {}

    public static Set<String> names() {
        return FILES.keySet();
    }

    /** The standard font that looks most like the font of that name, as far as the name tells. */
    public static String nearest(String name) {
        String words = name.toLowerCase(Locale.ROOT);
        if (hasAny(words, "symbol", "dingbats")) {
            return words.contains("symbol") ? "Symbol" : "ZapfDingbats";
        }
        String weight = hasAny(words, "bold", "demi", "black", "heavy") ? "Bold" : "";
        boolean slanted = hasAny(words, "ital", "obli");
        boolean fixed = hasAny(words, "cour", "mono", "typewriter", "consol");
        if (!fixed
                && !words.contains("sans")
                && hasAny(
                        words,
                        "times",
                        "roman",
                        "serif",
                        "palatino",
                        "bookman",
                        "century",
                        "georgia",
                        "garamond",
                        "chancery")) {
            return "Times-" + (weight.isEmpty() && !slanted ? "Roman" : weight + (slanted ? "Italic" : ""));
        }
        String style = weight + (slanted ? "Oblique" : "");
        return (fixed ? "Courier" : "Helvetica") + (style.isEmpty() ? "" : "-" + style);
    }

    /** Until a user chooses fonts, updmap lists those of Japanese printers. These are the free ones of that style. */
    static List<String> cjkLookAlikes(String name) {
        return switch (name) {
            case "Ryumin-Light", "HeiseiMin-W3" -> List.of("HaranoAjiMincho-Regular.otf", "ipaexm.ttf");
            case "GothicBBB-Medium", "HeiseiKakuGo-W5" -> List.of("HaranoAjiGothic-Medium.otf", "ipaexg.ttf");
            default -> List.of();
        };
    }

    /** The standard name for that of its clone, by which PSTricks asks for it; any other name stays. */
    static String originalOf(String name) {
        int index = CLONES.indexOf(name);
        return index < 0 ? name : List.copyOf(FILES.keySet()).get(index);
    }

    /** TeX's Courier of 1999 has far thinner stems than the original, which URW's later release has again. */
    static Optional<String> laterRelease(String name) {
        return switch (name) {
            case "Courier" -> Optional.of("NimbusMonoPS-Regular.otf");
            case "Courier-Bold", "Courier-Oblique", "Courier-BoldOblique" ->
                Optional.of(name.replace("Courier", "NimbusMonoPS").replace("Oblique", "Italic") + ".otf");
            default -> Optional.empty();
        };
    }

    static Optional<String> fileInTex(String name) {
        return Optional.ofNullable(FILES.get(name)).map(files -> files.get(0) + ".pfb");
    }

    static Optional<String> bundledFile(String name) {
        return FILES.getOrDefault(name, List.of()).stream().skip(1).findFirst();
    }

    static OutlineFont readBundled(String fileName) {
        try (InputStream in = StandardFonts.class.getResourceAsStream("standard/" + fileName)) {
            byte[] bytes = Objects.requireNonNull(in, fileName).readAllBytes();
            // Despite their suffix, the Foxit fonts are CFF.
            return OpenTypeFile.matches(bytes)
                    ? OpenTypeFile.read(bytes, 0, fileName)
                    : CompactFont.read(bytes, fileName);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static boolean hasAny(String text, String... parts) {
        return Arrays.stream(parts).anyMatch(text::contains);
    }

    private static Map<String, List<String>> table(String rows) {
        Map<String, List<String>> files = new LinkedHashMap<>();
        for (String row : rows.split("\n")) {
            List<String> words = List.of(row.split(" "));
            files.put(words.get(0), words.subList(1, words.size()));
        }
        return Collections.unmodifiableMap(files);
    }
}
