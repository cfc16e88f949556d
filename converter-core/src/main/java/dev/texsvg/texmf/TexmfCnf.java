package dev.texsvg.texmf;

import dev.texsvg.system.io.Environment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A {@code texmf.cnf} file: lines of the form {@code NAME [. PROGRAM] [=] VALUE}. */
final class TexmfCnf {
    /** The program is empty where the definition holds for all. */
    record Definition(String name, String program, String value) {}

    private final NameIndex index;

    TexmfCnf(Path file, Environment environment) {
        this.index = NameIndex.of(file, environment, new Indexer());
    }

    /** The definitions of a variable, in the order of the file. */
    List<Definition> definitionsOf(String name) {
        List<Definition> definitions = new ArrayList<>();
        for (String entry : index.get(name)) {
            int blank = entry.indexOf(' ');
            definitions.add(new Definition(name, entry.substring(0, blank), entry.substring(blank + 1)));
        }
        return definitions;
    }

    static List<Definition> parse(String text) {
        List<Definition> definitions = new ArrayList<>();
        StringBuilder joined = new StringBuilder();
        for (String line :
                (text + "\n").replace("\r\n", "\n").replace('\r', '\n').split("\n", -1)) {
            String trimmed = line.stripTrailing();
            if (trimmed.endsWith("\\")) {
                joined.append(trimmed, 0, trimmed.length() - 1);
            } else if (!joined.isEmpty() || !(trimmed.isEmpty() || trimmed.startsWith("%"))) {
                read(withoutComment(joined.append(trimmed).toString()).strip(), definitions);
                joined.setLength(0);
            }
        }
        return definitions;
    }

    private static void read(String line, List<Definition> definitions) {
        int nameEnd = endOfWord(line, 0, "=.");
        int at = afterBlanks(line, nameEnd);
        String program = "";
        if (line.startsWith(".", at)) {
            int start = afterBlanks(line, at + 1);
            int end = endOfWord(line, start, "=");
            program = line.substring(start, end);
            at = afterBlanks(line, end);
        }
        String value = line.substring(line.startsWith("=", at) ? at + 1 : at).strip();
        if (nameEnd > 0 && !value.isEmpty()) {
            definitions.add(new Definition(line.substring(0, nameEnd), program, value));
        }
    }

    /** A comment starts at the start of the line or after a blank, so a value may hold {@code %} and {@code #}. */
    private static String withoutComment(String line) {
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if ((next == '%' || next == '#') && (i == 0 || Character.isWhitespace(line.charAt(i - 1)))) {
                return line.substring(0, i);
            }
        }
        return line;
    }

    private static int endOfWord(String line, int start, String enders) {
        int end = start;
        while (end < line.length()
                && !Character.isWhitespace(line.charAt(end))
                && enders.indexOf(line.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private static int afterBlanks(String line, int start) {
        int end = start;
        while (end < line.length() && Character.isWhitespace(line.charAt(end))) {
            end++;
        }
        return end;
    }

    private static final class Indexer implements NameIndex.Parser {
        @Override
        public void parse(String text, NameIndex.Builder entries) {
            for (Definition definition : TexmfCnf.parse(text)) {
                entries.add(definition.name(), definition.program() + " " + definition.value());
            }
        }
    }
}
