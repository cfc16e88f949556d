package dev.texsvg.read.tex;

import java.util.List;
import java.util.regex.Pattern;

/** The packages that a fragment may use without loading them. */
final class ImpliedPackages {
    /** A package, and the texts that show a need for it. */
    private record Signs(String name, List<String> texts) {
        Signs(String name, String texts) {
            this(name, List.of(texts.split(" ")));
        }

        boolean occurIn(String code) {
            for (String text : texts) {
                if (code.contains(text)) {
                    return true;
                }
            }
            return false;
        }
    }

    private static final List<Signs> PACKAGES = List.of(
            new Signs("xcolor", "\\color \\textcolor \\definecolor \\pagecolor \\fcolor"),
            new Signs(
                    "graphicx", "\\includegraphics \\animategraphics \\rotatebox \\scalebox \\resizebox \\reflectbox"),
            new Signs("tikz", "{tikzpicture} \\tikz \\usetikzlibrary \\pgfmath"),
            new Signs(
                    "pgfplots", "{axis} {semilogxaxis} {semilogyaxis} {loglogaxis} \\pgfplotsset \\usepgfplotslibrary"),
            new Signs("tikz-cd", "{tikzcd}"),
            new Signs("circuitikz", "\\begin{circuitikz}"),
            new Signs("pstricks", "{pspicture} {pspicture*} \\psset"),
            new Signs("animate", "{animateinline} \\animategraphics"),
            new Signs("media4svg", "\\includemedia"),
            // Unicode's mathematical letters, U+1D400 to U+1D7FF, are those that start with this surrogate.
            new Signs("unicode-math", "\uD835"));

    private ImpliedPackages() {}

    /** The commands that load what a part of the code needs, unless the whole loads it itself. */
    static String loadedFor(String part, String whole) {
        StringBuilder commands = new StringBuilder();
        for (Signs signs : PACKAGES) {
            if (signs.occurIn(part) && !loads(whole, signs.name())) {
                commands.append("\\usepackage{").append(signs.name()).append('}');
            }
        }
        return commands.toString();
    }

    private static boolean loads(String code, String name) {
        String loading = "\\\\usepackage\\s*(?:\\[[^\\]]*]\\s*)?\\{(?:[^}]*,)?\\s*" + name + "\\s*[,}]";
        return Pattern.compile(loading).matcher(code).find();
    }
}
