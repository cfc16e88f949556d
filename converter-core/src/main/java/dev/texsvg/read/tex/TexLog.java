package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.system.io.FileContent;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What matters in TeX's log. */
final class TexLog {

    private static final String NOTE = "texsvg:";
    private static final String FIGURE = NOTE + "next ";
    private static final Set<Note> ROUTINE = EnumSet.of(Note.CROP, Note.PAGES, Note.CHANGED);
    private static final Pattern COUNT = Pattern.compile("\\d{1,6}");
    private static final Pattern RERUN = Pattern.compile("(?i)\\brerun (?:to|latex)|please rerun");
    private static final Pattern UNDEFINED = Pattern.compile("Warning: ((?:Reference|Citation) .* undefined)");
    private static final Pattern GAP =
            Pattern.compile("Your graphic driver \\S+ does not support (?!papersize)([^.]+)");
    private static final int MOST_FINDINGS = 100_000;
    private static final int SPECIAL_LENGTH = 12;
    private static final Set<Integer> FULL_LENGTHS = Set.of(79, 80);
    private static final int ERROR_LINES = 200;

    private final Map<Note, Set<String>> notes = new EnumMap<>(Note.class);
    private final Set<String> missingCharacters = new LinkedHashSet<>();
    private final Set<String> undefinedReferences = new LinkedHashSet<>();
    private final Deque<String> lastLines = new ArrayDeque<>();
    private final List<TexLog> figures = new ArrayList<>();
    private boolean asksForRerun;

    /** With broken lines, one of TeX's usual full length is joined to the next. */
    static TexLog read(Path file, boolean hasBrokenLines) {
        TexLog log = new TexLog();
        forEachLine(file, hasBrokenLines, log::add);
        return log;
    }

    /** In the log of a batch, the part of each figure that TeX has reached. This log then has the preamble's findings. */
    List<TexLog> figures() {
        return figures;
    }

    /** How many pages a figure of a batch has made, if TeX has come to its end. */
    OptionalInt pageCount() {
        List<String> counts = notes(Note.PAGES);
        return counts.size() == 1 && COUNT.matcher(counts.get(0)).matches()
                ? OptionalInt.of(Integer.parseInt(counts.get(0)))
                : OptionalInt.empty();
    }

    /** Whether it holds anything that a conversion would report, or run TeX again for, errors aside. */
    boolean hasFindings() {
        return asksForRerun
                || !ROUTINE.containsAll(notes.keySet())
                || !missingCharacters.isEmpty()
                || !undefinedReferences.isEmpty();
    }

    /** The text of each note of a kind, once. */
    List<String> notes(Note kind) {
        return List.copyOf(notes.getOrDefault(kind, Set.of()));
    }

    /** Takes over the notes of the run that made the format. */
    void addNotesOf(TexLog earlier) {
        earlier.notes.forEach((kind, texts) -> texts.forEach(text -> note(kind, text)));
    }

    boolean asksForRerun() {
        return asksForRerun;
    }

    /** Each as {@code x in font cmr10}. */
    Set<String> missingCharacters() {
        return missingCharacters;
    }

    Set<String> undefinedReferences() {
        return undefinedReferences;
    }

    /** TeX halts at the first error, so that is among these. */
    List<String> lastLines() {
        return List.copyOf(lastLines);
    }

    private static void forEachLine(Path file, boolean hasBrokenLines, Consumer<String> action) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            StringBuilder whole = new StringBuilder();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                whole.append(line);
                if (!hasBrokenLines || !FULL_LENGTHS.contains(line.getBytes(UTF_8).length)) {
                    action.accept(whole.toString());
                    whole.setLength(0);
                }
            }
        } catch (IOException failure) {
            throw FileContent.failure("read", file, failure);
        }
    }

    private void add(String line) {
        if (line.startsWith(FIGURE) && line.equals(FIGURE + (figures.size() + 1))) {
            figures.add(new TexLog());
        } else {
            (figures.isEmpty() ? this : figures.get(figures.size() - 1)).addFindings(line);
        }
        lastLines.add(line);
        if (lastLines.size() > ERROR_LINES) {
            lastLines.remove();
        }
    }

    private void addFindings(String line) {
        String missing = "Missing character: There is no ";
        if (line.startsWith(NOTE)) {
            String[] parts = line.substring(NOTE.length()).split(" +", 2);
            Note.named(parts[0]).filter(kind -> parts.length == 2).ifPresent(kind -> note(kind, parts[1]));
        } else if (line.startsWith(missing)) {
            // TikZ and PSTricks select nullfont on purpose, to swallow stray characters.
            if (!line.contains("in font nullfont")) {
                keep(
                        missingCharacters,
                        readable(line.substring(missing.length()).replaceFirst("!$", "")));
            }
        } else if (line.contains("graphic driver")) {
            // Plain TeX has no hooks through which our setup could take this note.
            GAP.matcher(line).results().forEach(gap -> note(Note.GAP, gap.group(1)));
        } else if (line.contains("erun")) {
            asksForRerun |= RERUN.matcher(line).find();
        } else if (line.contains(" undefined")) {
            Matcher reference = UNDEFINED.matcher(line);
            if (reference.find()) {
                keep(undefinedReferences, reference.group(1));
            }
        }
    }

    private void note(Note kind, String text) {
        // A picture has thousands of specials, and their first letters tell what they are.
        String kept = kind == Note.SPECIAL ? text.substring(0, Math.min(text.length(), SPECIAL_LENGTH)) : text;
        keep(notes.computeIfAbsent(kind, unused -> new LinkedHashSet<>()), kept);
    }

    /** An 8-bit engine prints a lone byte, which is no character in UTF-8. */
    private static String readable(String finding) {
        return finding.replace("\uFFFD", "above code 127");
    }

    private static void keep(Set<String> findings, String finding) {
        if (findings.size() < MOST_FINDINGS) {
            findings.add(finding);
        }
    }
}
