package dev.texsvg.flags;

import dev.texsvg.InvalidOptionException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A command line, split into flags and the words between them, by the rules of POSIX and dvisvgm. */
public record Arguments(List<Flag> flags, List<String> operands) {
    public static Arguments parse(List<String> words, OptionCatalog catalog) {
        Arguments parsed = new Arguments(new ArrayList<>(), new ArrayList<>());
        Deque<String> rest = new ArrayDeque<>();
        for (String word : words) {
            rest.add(word);
        }
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (word.equals("--")) {
                parsed.operands.addAll(rest);
                break;
            } else if (word.startsWith("--")) {
                parsed.flags.add(longFlag(word, rest, catalog));
            } else if (word.startsWith("-") && word.length() > 1) {
                parsed.addShortFlags(word, rest, catalog);
            } else {
                parsed.operands.add(word);
            }
        }
        return parsed;
    }

    /** Splits at white space as a shell does, minding single and double quotes. A backslash is ordinary, for TeX's sake. */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        char quote = 0;
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() && quote != 0) {
                throw new InvalidOptionException(
                        "the quote " + quote + " is not closed; close it, or put it inside quotes of the other kind");
            }
            char c = i < line.length() ? line.charAt(i) : ' ';
            if (quote != 0 ? c == quote : c == '"' || c == '\'') {
                quote = quote == 0 ? c : 0;
                quoted = true;
            } else if (quote != 0 || !(Character.isWhitespace(c) || Character.isSpaceChar(c))) {
                word.append(c);
            } else if (quoted || word.length() > 0) {
                words.add(word.toString());
                quoted = false;
                word.setLength(0);
            }
        }
        return words;
    }

    private static Flag longFlag(String word, Deque<String> rest, OptionCatalog catalog) {
        int equals = word.indexOf('=');
        if (equals >= 0) {
            return new Flag(catalog.named(word.substring(2, equals)), word.substring(equals + 1));
        }
        return withoutAttachedValue(catalog.named(word.substring(2)), rest);
    }

    private void addShortFlags(String word, Deque<String> rest, OptionCatalog catalog) {
        for (int i = 1; i < word.length(); i++) {
            OptionSpec option = catalog.lettered(word.charAt(i));
            if (!option.isSwitch() && i + 1 < word.length()) {
                flags.add(new Flag(option, word.substring(i + 1)));
                return;
            }
            flags.add(withoutAttachedValue(option, rest));
        }
    }

    private static Flag withoutAttachedValue(OptionSpec option, Deque<String> rest) {
        if (!option.requiresValue()) {
            return new Flag(option, option.implied());
        }
        if (rest.isEmpty()) {
            throw new InvalidOptionException(
                    "option --" + option.name() + " needs a value; write " + option.synopsis());
        }
        return new Flag(option, rest.remove());
    }
}
