package dev.texsvg.read.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The commands, environments and packages whose traces in TeX are known. Any other may make a global change that nothing
 * undoes, so only figures that keep to these words share a run.
 */
final class Vocabulary {
    private static final Pattern LOADING = Pattern.compile(
            "\\\\(documentclass|usepackage|usetikzlibrary|usepgflibrary)\\s*(?:\\[([^\\]\\\\]*)]\\s*)?\\{([\\w\\s,.-]*)}");

    /** An option's value, which may have commas of its own. */
    private static final Pattern VALUE = Pattern.compile("=\\s*(?:\\{[^{}]*}|[^,]*)");

    /** A definition up to its parameters or its value. */
    private static final Pattern DEFINITION = Pattern.compile(
            "\\\\(?:def|(?:re)?newcommand\\*?|DeclareMathOperator\\*?|pgfmath(?:set|truncate)macro|newlength)\\s*"
                    + "(?:(\\\\[a-zA-Z]++)|\\{\\s*(\\\\[a-zA-Z]+)\\s*})");

    /** Stands for an open brace among the names of the open environments. */
    private static final String BRACE = "{";

    /** Each as the lists have it, such as {@code \command}, <code>{environment}</code> or {@code package.sty}. */
    private final Set<String> words;

    private final List<String> prefixes;
    private final boolean allowsVariables;
    private final Set<String> variablesOfPreamble;

    private Vocabulary(
            Set<String> words, List<String> prefixes, boolean allowsVariables, Set<String> variablesOfPreamble) {
        this.words = words;
        this.prefixes = prefixes;
        this.allowsVariables = allowsVariables;
        this.variablesOfPreamble = variablesOfPreamble;
    }

    /** @param allowsVariables whether an unlisted command may be one that the figure defines for itself */
    static Vocabulary of(String list, boolean allowsVariables) {
        Set<String> words = new HashSet<>(List.of("\\ ", "\\\n"));
        List<String> prefixes = new ArrayList<>();
        for (String line : list.split("\n")) {
            for (String word : line.startsWith("#") ? new String[0] : line.split(" ")) {
                if (word.endsWith("*")) {
                    prefixes.add(word.substring(0, word.length() - 1));
                } else {
                    words.add(word);
                }
            }
        }
        return new Vocabulary(words, prefixes, allowsVariables, Set.of());
    }

    /**
     * These words and the macros that a preamble makes of them. Gives nothing if the preamble loads or does anything
     * unknown, since it may then have changed what the words mean.
     */
    Optional<Vocabulary> after(String preamble) {
        StringBuilder rest = new StringBuilder(preamble);
        for (Matcher loading = LOADING.matcher(preamble); loading.find(); ) {
            if (!mayLoad(loading)) {
                return Optional.empty();
            }
            blank(loading, preamble, rest);
        }
        Set<String> widened = new HashSet<>(words);
        for (Matcher definition = DEFINITION.matcher(preamble); definition.find(); ) {
            if (blank(definition, preamble, rest)) {
                widened.add(definition.group(definition.group(1) == null ? 2 : 1));
            }
        }
        return new Vocabulary(widened, prefixes, allowsVariables, Set.of())
                .variablesOf(rest.toString())
                .map(variables -> new Vocabulary(widened, prefixes, allowsVariables, variables));
    }

    /**
     * The unlisted commands of code without comments, and of its preamble. They are harmless if TeX knows none of them
     * when the figure starts. Gives nothing if the code is unfit anyway, as when it leaves a brace or an environment open.
     */
    Optional<Set<String>> variablesOf(String code) {
        // TeX reads ^^5c as a backslash.
        if (code.contains("^^")) {
            return Optional.empty();
        }
        Set<String> variables = new TreeSet<>(variablesOfPreamble);
        Deque<String> open = new ArrayDeque<>();
        for (int start = startOfToken(code, 0), end; start < code.length(); start = startOfToken(code, end)) {
            end = endOfToken(code, start);
            String token = code.substring(start, end);
            String environment = "";
            if (token.equals("\\begin") || token.equals("\\end")) {
                environment = code.substring(end, Math.max(end, code.indexOf('}', end) + 1));
                end += environment.length();
            }
            boolean isFit = switch (token) {
                case BRACE -> open.offerFirst(BRACE);
                case "}" -> BRACE.equals(open.pollFirst());
                case "\\begin" ->
                    environment.startsWith(BRACE) && words.contains(environment) && open.offerFirst(environment);
                case "\\end" -> environment.equals(open.pollFirst());
                default -> isListed(token) || addVariable(token, variables);
            };
            if (!isFit) {
                return Optional.empty();
            }
        }
        return open.isEmpty() ? Optional.of(variables) : Optional.empty();
    }

    private boolean isListed(String command) {
        return words.contains(command) || prefixes.stream().anyMatch(command::startsWith);
    }

    private boolean addVariable(String command, Set<String> variables) {
        variables.add(command);
        return allowsVariables && command.length() > 1 && isLetter(command.charAt(1));
    }

    private boolean mayLoad(Matcher loading) {
        String options = loading.group(2) == null ? "" : loading.group(2);
        String names = loading.group(3);
        return switch (loading.group(1)) {
            case "documentclass" ->
                areListed(names, ".cls") && areListed(VALUE.matcher(options).replaceAll(""), ".option");
            case "usepackage" -> areListed(names, ".sty");
            default -> options.isEmpty() && areListed(names, ".library");
        };
    }

    private boolean areListed(String names, String suffix) {
        for (String name : names.split(",")) {
            if (!name.isBlank() && !words.contains(name.strip() + suffix)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether it did. A statement inside braces may never be carried out, so it stays, and is checked as code. */
    private static boolean blank(Matcher statement, String preamble, StringBuilder rest) {
        boolean isCertain = TexSource.braceDepth(preamble, statement.start()) == 0;
        if (isCertain) {
            rest.replace(statement.start(), statement.end(), " ".repeat(statement.end() - statement.start()));
        }
        return isCertain;
    }

    /** Where the next command or brace stands. */
    private static int startOfToken(String code, int from) {
        int start = from;
        while (start < code.length() && "\\{}".indexOf(code.charAt(start)) < 0) {
            start++;
        }
        return start;
    }

    private static int endOfToken(String code, int start) {
        if (code.charAt(start) != '\\') {
            return start + 1;
        }
        int end = start + 1;
        while (end < code.length() && isLetter(code.charAt(end))) {
            end++;
        }
        return Math.min(Math.max(end, start + 2), code.length());
    }

    private static boolean isLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }
}
