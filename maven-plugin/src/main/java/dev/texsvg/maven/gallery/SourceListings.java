package dev.texsvg.maven.gallery;

import dev.texsvg.SourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * The text of the TeX and PostScript sources in one gallery. It is plain, and the page's script highlights a source when
 * it is opened, since an element for each token of thousands of sources is too much for Maven and for browsers.
 */
final class SourceListings {

    private static final int LONGEST = 20_000;

    /** The characters of all listings together. */
    private static final int BUDGET = 4_000_000;

    private static final Pattern POSTSCRIPT = Pattern.compile("(?is).*\\.[em]?ps");

    private final int longest;

    /** The sources are those of all cards. */
    SourceListings(List<Path> sources) {
        longest = longestWithinBudget(sources.stream()
                .filter(SourceListings::isListed)
                .mapToLong(source -> source.toFile().length())
                .sorted()
                .toArray());
    }

    /** Gives nothing for a source that is not text. */
    Optional<Element> of(Path source) {
        if (!isListed(source)) {
            return Optional.empty();
        }
        String text = SourceFiles.readText(source).strip();
        String shown =
                text.length() > longest ? text.substring(0, text.offsetByCodePoints(longest, -1)) + "\n\u2026" : text;
        if (shown.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        Element code = new Element("code").attr("data-language", SourceFiles.isTex(source) ? "tex" : "postscript");
        return Optional.of(new Element("pre").attr("tabindex", "0").appendChild(code.appendText(shown)));
    }

    private static boolean isListed(Path source) {
        return (SourceFiles.isTex(source)
                        || POSTSCRIPT.matcher(source.toString()).matches())
                && Files.isRegularFile(source);
    }

    /** Short sources stay whole, and the long ones, which programs have written, share what is left. */
    private static int longestWithinBudget(long[] ascendingSizes) {
        long left = BUDGET;
        for (int i = 0; i < ascendingSizes.length; i++) {
            long share = left / (ascendingSizes.length - i);
            if (ascendingSizes[i] > share) {
                return (int) Math.min(LONGEST, share);
            }
            left -= ascendingSizes[i];
        }
        return LONGEST;
    }
}
