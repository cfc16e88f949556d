package dev.texsvg.read.tex;

import dev.texsvg.system.io.Resources;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The commands and environments that are known to leave no trace in TeX. TeX cannot undo a global change, and any
 * unknown command may make one, so only formulas that keep to these words share a run.
 */
final class FormulaVocabulary {
    private static final Pattern LOADING = Pattern.compile("\\\\usepackage\\s*(?:\\[[\\w\\s,]*]\\s*)?\\{([\\w\\s,]*)}");

    /** A definition up to its parameters. */
    private static final Pattern DEFINITION =
            Pattern.compile("\\\\(?:def|(?:re)?newcommand\\*?|DeclareMathOperator\\*?)\\s*"
                    + "(?:(\\\\[a-zA-Z]++)|\\{\\s*(\\\\[a-zA-Z]+)\\s*})\\s*(?=[\\[#{])");

    /** Stands for an open brace among the names of the open environments. */
    private static final String BRACE = "{";

    /** Each as the list has it: {@code \command}, <code>{environment}</code> or {@code package.sty}. */
    private final Set<String> words;

    private FormulaVocabulary(Set<String> words) {
        this.words = words;
    }

    static FormulaVocabulary standard() {
        Set<String> words = new HashSet<>(List.of("\\ ", "\\\n"));
        for (String line : Resources.text(FormulaVocabulary.class, "formula-vocabulary.txt")
                .split("\n")) {
            if (!line.startsWith("#")) {
                words.addAll(List.of(line.split(" ")));
            }
        }
        return new FormulaVocabulary(words);
    }

    /**
     * These words and the macros that a preamble makes of them. Gives nothing if the preamble does anything else but load
     * known packages, since it may then have changed what the words mean.
     */
    Optional<FormulaVocabulary> after(String preamble) {
        StringBuilder rest = new StringBuilder(preamble);
        for (Matcher loading = LOADING.matcher(preamble); loading.find(); ) {
            for (String name : loading.group(1).split(",")) {
                if (!words.contains(name.strip() + ".sty")) {
                    return Optional.empty();
                }
            }
            blank(loading, preamble, rest);
        }
        Set<String> widened = new HashSet<>(words);
        for (Matcher definition = DEFINITION.matcher(preamble); definition.find(); ) {
            widened.add(definition.group(definition.group(1) == null ? 2 : 1));
            blank(definition, preamble, rest);
        }
        return Optional.of(new FormulaVocabulary(widened)).filter(all -> all.covers(rest.toString()));
    }

    /** Whether code without comments uses only these words, and closes each brace and environment that it opens. */
    boolean covers(String code) {
        // TeX reads ^^5c as a backslash.
        if (code.contains("^^")) {
            return false;
        }
        Deque<String> open = new ArrayDeque<>();
        for (int start = 0, end; start < code.length(); start = end) {
            end = endOfToken(code, start);
            String token = code.substring(start, end);
            String environment = "";
            if (token.equals("\\begin") || token.equals("\\end")) {
                environment = code.substring(end, Math.max(end, code.indexOf('}', end) + 1));
                end += environment.length();
            }
            boolean isKnown = switch (token) {
                case BRACE -> open.offerFirst(BRACE);
                case "}" -> BRACE.equals(open.pollFirst());
                case "\\begin" ->
                    environment.startsWith(BRACE) && words.contains(environment) && open.offerFirst(environment);
                case "\\end" -> environment.equals(open.pollFirst());
                default -> !token.startsWith("\\") || words.contains(token);
            };
            if (!isKnown) {
                return false;
            }
        }
        return open.isEmpty();
    }

    /** A statement inside braces may never be carried out, so it stays, and counts as an unknown word. */
    private static void blank(Matcher statement, String preamble, StringBuilder rest) {
        if (TexSource.braceDepth(preamble, statement.start()) == 0) {
            rest.replace(statement.start(), statement.end(), " ".repeat(statement.end() - statement.start()));
        }
    }

    private static int endOfToken(String code, int start) {
        if (code.charAt(start) != '\\') {
            return start + 1;
        }
        int end = start + 1;
        while (end < code.length() && code.charAt(end) < 128 && Character.isLetter(code.charAt(end))) {
            end++;
        }
        return Math.min(Math.max(end, start + 2), code.length());
    }
}
