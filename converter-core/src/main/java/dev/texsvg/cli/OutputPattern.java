package dev.texsvg.cli;

import dev.texsvg.page.syntax.Arithmetic;
import java.io.File;
import java.util.Map;
import java.util.function.Function;

/** The value of {@code --output}. */
final class OutputPattern {
    /** What the variables stand for. The function gives the hashes {@code d}, {@code o} and {@code c}. */
    record Values(String base, int page, int pages, int file, int files, Function<Character, String> hashes) {}

    private final String text;

    private OutputPattern(String text) {
        this.text = text;
    }

    static OutputPattern parse(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("expected a name such as %f-%p.svg");
        }
        OutputPattern pattern = new OutputPattern(text);
        // A trial with large primes, for which no ordinary expression divides by zero.
        pattern.expand(new Values("f", 104_729, 1_299_709, 1, 1, kind -> text), "");
        return pattern;
    }

    /** Whether the names tell what the pages hold, so that an existing file is up to date. */
    boolean hasPageHash() {
        return text.contains("%hd") || text.contains("%hc");
    }

    /** The suffix is added unless the pattern has one, or names a device. */
    String expand(Values values, String suffix) {
        StringBuilder name = new StringBuilder();
        int position = 0;
        while (position < text.length()) {
            char c = text.charAt(position++);
            if (c == '%') {
                position = variable(position, values, name);
            } else {
                name.append(c);
            }
        }
        int lastFolder = Math.max(text.lastIndexOf('/'), text.lastIndexOf(File.separatorChar));
        boolean device = text.equals("/dev/null") || text.equals("/dev/stdout");
        return (device || text.lastIndexOf('.') > lastFolder) ? name.toString() : name + suffix;
    }

    @Override
    public String toString() {
        return text;
    }

    /** Appends what follows a percent sign, and returns where that ends. A sign that starts no variable stays. */
    private int variable(int start, Values values, StringBuilder name) {
        // LaTeXML writes the width as printf does, with a zero before it.
        int at = start;
        while (at < start + 2 && Character.isDigit(charAt(at))) {
            at++;
        }
        boolean hasWidth = at > start;
        int width = hasWidth ? Integer.parseInt(text, start, at, 10) : 0;
        switch (charAt(at)) {
            case 'f' -> name.append(values.base());
            case 'p' ->
                pad(
                        values.page(),
                        hasWidth ? width : Integer.toString(values.pages()).length(),
                        name);
            case 'P' -> pad(values.pages(), width, name);
            case 'n' -> pad(values.file(), width, name);
            case 'N' -> pad(values.files(), width, name);
            case '%' -> name.append('%');
            case '(' -> {
                int end = closingParenthesis(at);
                Map<String, Double> variables = Map.of(
                        "p", (double) values.page(),
                        "P", (double) values.pages(),
                        "n", (double) values.file(),
                        "N", (double) values.files());
                pad((long) Arithmetic.evaluate(text.substring(at, end + 1), variables), width, name);
                return end + 1;
            }
            default -> {
                if (charAt(at) == 'h' && "doc".indexOf(charAt(at + 1)) >= 0) {
                    name.append(values.hashes().apply(charAt(at + 1)));
                    return at + 2;
                }
                name.append('%');
                return start;
            }
        }
        return at + 1;
    }

    private int closingParenthesis(int opening) {
        int depth = 0;
        for (int i = opening; i < text.length(); i++) {
            depth += charAt(i) == '(' ? 1 : charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw new IllegalArgumentException("expected a ) to end the sum");
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }

    private static void pad(long number, int width, StringBuilder name) {
        String digits = Long.toString(number);
        name.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
    }
}
