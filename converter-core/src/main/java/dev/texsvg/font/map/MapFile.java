package dev.texsvg.font.map;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.FontTokens;
import dev.texsvg.system.io.Environment;
import dev.texsvg.texmf.NameIndex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of one map, by font. A line is parsed only when its font is used. */
public final class MapFile {
    /** The key of all lines for sets of subfonts, whose names have the form {@code prefix@definition@}. */
    private static final String SUBFONTS = "@";

    /**
     * The prefix of the key for a PostScript name, under which the first line that gives that name a file is stored.
     */
    private static final String POSTSCRIPT_NAME = " ";

    /** The key of the lines that include other maps. */
    private static final String INCLUDES = "#";

    /** Compiled only for a map that has such a line, since the first pattern slows the start. */
    private static final String INCLUDE = "#include(first)?\\s+([-+=]?)\\s*(\\S.*)";

    /**
     * A line {@code #include} or {@code #includefirst}. Of a file's lines of the second kind, only the first whose map
     * exists counts.
     *
     * @param sign empty, or as before a map in {@code --fontmap}
     */
    public record Include(int line, boolean onlyFirst, String sign, String name) {}

    private final String name;
    private final NameIndex lines;
    private final int firstLine;
    private final int lastLine;

    private MapFile(String name, NameIndex lines) {
        this(name, lines, 1, Integer.MAX_VALUE);
    }

    private MapFile(String name, NameIndex lines, int firstLine, int lastLine) {
        this.firstLine = firstLine;
        this.lastLine = lastLine;
        this.name = name;
        this.lines = lines;
    }

    public static MapFile read(Path file, Environment environment) {
        return new MapFile(String.valueOf(file.getFileName()), NameIndex.of(file, environment, new Lines()));
    }

    /** The map of a single line from a special. */
    public static MapFile ofLine(String line) {
        return new MapFile("", NameIndex.of(line.replace('\n', ' '), new Lines()));
    }

    public List<Include> includes() {
        List<Include> includes = new ArrayList<>();
        for (String numbered : lines.get(INCLUDES)) {
            Matcher include = Pattern.compile(INCLUDE).matcher(numbered.substring(numbered.indexOf(' ') + 1));
            if (include.matches()) {
                includes.add(
                        new Include(numberOf(numbered), include.group(1) != null, include.group(2), include.group(3)));
            }
        }
        return includes;
    }

    /** The map of those lines alone. */
    public MapFile part(int first, int last) {
        return new MapFile(name, lines, first, last);
    }

    /** The fonts that have a line of their own. */
    List<String> fonts() {
        List<String> fonts = new ArrayList<>(lines.names());
        fonts.removeIf(key -> key.equals(SUBFONTS) || key.equals(INCLUDES) || key.startsWith(POSTSCRIPT_NAME));
        return fonts;
    }

    /** The lines for that font, in the order of the file. */
    List<Line> linesFor(String font) {
        List<Line> found = new ArrayList<>(1);
        for (String numbered : inPart(font)) {
            found.add(line(numbered, null));
        }
        if (found.isEmpty()) {
            for (String numbered : inPart(SUBFONTS)) {
                MapEntry.Subfont subfont = subfont(firstWord(numbered.substring(numbered.indexOf(' ') + 1)), font);
                if (subfont != null) {
                    found.add(line(numbered, subfont));
                }
            }
        }
        return found;
    }

    /** A line that names the file of the font with that PostScript name; null if there is none. */
    @Nullable
    Line lineWithFileOf(String postScriptName) {
        List<String> found = inPart(POSTSCRIPT_NAME + postScriptName);
        return found.isEmpty() ? null : line(found.get(0), null);
    }

    private List<String> inPart(String key) {
        List<String> found = new ArrayList<>(1);
        for (String numbered : lines.get(key)) {
            if (firstLine <= numberOf(numbered) && numberOf(numbered) <= lastLine) {
                found.add(numbered);
            }
        }
        return found;
    }

    private static int numberOf(String numbered) {
        return Integer.parseInt(numbered, 0, numbered.indexOf(' '), 10);
    }

    private Line line(String numbered, MapEntry.@Nullable Subfont subfont) {
        int space = numbered.indexOf(' ');
        String place = name.isEmpty() ? "" : name + ":" + numbered.substring(0, space);
        return new Line(place, numbered.substring(space + 1), subfont);
    }

    private static MapEntry.@Nullable Subfont subfont(String pattern, String font) {
        String[] parts = pattern.split("@", 3);
        if (parts.length < 3) {
            // The line of a font whose name is just "@".
            return null;
        }
        int end = font.length() - parts[2].length();
        if (!font.startsWith(parts[0]) || !font.endsWith(parts[2]) || end <= parts[0].length()) {
            return null;
        }
        String id = font.substring(parts[0].length(), end);
        // Without this, the line for "song@Unicode@" would claim the font "songsl4e" too.
        boolean plausible = id.length() <= 3 && FontTokens.natural("16#" + id) >= 0;
        return plausible ? new MapEntry.Subfont(parts[1], id) : null;
    }

    private static String firstWord(String line) {
        int end = 0;
        while (end < line.length() && !MapLine.isSpace(line.charAt(end))) {
            end++;
        }
        return line.substring(0, end);
    }

    /** A line and where it stands. */
    record Line(String place, String text, MapEntry.@Nullable Subfont subfont) {
        MapEntry parse() {
            try {
                return MapLine.parse(text, subfont);
            } catch (IllegalArgumentException problem) {
                throw new ConversionException(
                        place, "cannot read the map line \"" + text + "\": " + problem.getMessage(), problem);
            }
        }
    }

    private static final class Lines implements NameIndex.Parser {
        @Override
        public void parse(String text, NameIndex.Builder entries) {
            Set<String> named = new HashSet<>();
            int number = 0;
            for (String raw : text.split("\n")) {
                number++;
                String line = raw.replace('\u00A0', ' ').trim();
                if (line.startsWith("#include")) {
                    entries.add(INCLUDES, number + " " + line);
                } else if (!line.isEmpty() && "%#*;".indexOf(line.charAt(0)) < 0) {
                    String font = firstWord(line);
                    entries.add(font.indexOf('@') < font.lastIndexOf('@') ? SUBFONTS : font, number + " " + line);
                    String second = firstWord(line.substring(font.length()).stripLeading());
                    if (line.indexOf('<') >= 0
                            && !second.isEmpty()
                            && Character.isLetter(second.charAt(0))
                            && named.add(second)) {
                        entries.add(POSTSCRIPT_NAME + second, number + " " + line);
                    }
                }
            }
        }
    }
}
