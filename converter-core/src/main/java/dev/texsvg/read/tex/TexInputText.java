package dev.texsvg.read.tex;

import dev.texsvg.options.TexOptions;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What TeX is given: the source with our setup before it, line for line.
 *
 * @param preamble what figures may share; empty if it cannot be told from the body
 * @param croppedToInk whether it is a wrapped formula
 */
record TexInputText(String preamble, String body, boolean croppedToInk) {

    private static final String SETUP = "\\input " + Workspace.SETUP + " ";

    private static final Pattern OPENING = Pattern.compile("\\\\begin[^{]*\\{document}[ \\t]*\n?");

    private static final Pattern END = Pattern.compile("\\\\end\\s*\\{document}");

    private static final Pattern COMMENT_LINE = Pattern.compile(
            "(?m)(?:^|(?<=^" + Pattern.quote(SETUP) + "|" + Pattern.quote(Fragment.CONFIGURED) + "))[ \\t]*%.*\n");

    static TexInputText of(TexSource original, Route route, TexOptions options) {
        TexProgram program = route.program();
        TexSource source = original.withoutDriverOptions();
        if (program.isLatex() && source.isFragment()) {
            Fragment fragment =
                    new Fragment(route.addsDollars() ? Fragment.withDollars(source) : source, route.splitsPictures());
            return new TexInputText(
                    SETUP + fragment.preamble(options.preamble()), fragment.body(), fragment.isCroppedToInk());
        }
        OptionalInt start = program.isLatex() ? source.bodyStart() : OptionalInt.empty();
        if (start.isEmpty()) {
            return new TexInputText("", SETUP + source.text(), false);
        }
        return new TexInputText(
                SETUP + source.text().substring(0, start.getAsInt()),
                source.text().substring(start.getAsInt()),
                false);
    }

    String whole() {
        return preamble.isEmpty() ? body : preamble + "\\TexsvgEndPreamble\\TexsvgBeginBody " + body;
    }

    /** The text from which a format is made. */
    String dump() {
        return "\\let\\TexsvgDumping\\empty" + preamble + "\\TexsvgEndPreamble\\TexsvgDump\n";
    }

    /** The text to run on that format. */
    String bodyAlone() {
        return linesFor(preamble) + "\\TexsvgBeginBody " + body;
    }

    /** The text that an engine reads before it waits: the preamble and {@code \begin{document}}. */
    String upToDocument() {
        return preamble + "\\TexsvgEndPreamble\\TexsvgBeginBody\\TexsvgWait " + opening() + "%\n";
    }

    /** The rest of the text, for that engine. */
    String insideDocument() {
        return linesFor(preamble + opening()) + body.substring(opening().length());
    }

    TexInputText withBody(String other) {
        return new TexInputText(preamble, other, croppedToInk);
    }

    /** What stands inside the {@code document}, if that has an end. */
    Optional<String> content() {
        String code = TexSource.withoutComments(body);
        Matcher end = END.matcher(code);
        return end.find() ? Optional.of(body.substring(code.indexOf('}') + 1, end.start())) : Optional.empty();
    }

    /** The preamble without comments, our setup and a formula's class, and with the text that the options set. */
    String preambleCode(String configured) {
        return TexSource.withoutComments(preamble.substring(SETUP.length()))
                .replace(Fragment.FORMULA_CLASS, "")
                .replace(Fragment.CONFIGURED, TexSource.withoutComments(configured) + "\n");
    }

    /** Figures differ in their comments. Catcodes may make those matter, and then they stay. */
    String preambleWithoutComments() {
        return preamble.indexOf('%') < 0 || preamble.contains("catcode") || preamble.contains("\\begin")
                ? preamble
                : COMMENT_LINE.matcher(preamble).replaceAll("");
    }

    /** The body up to {@code \begin{document}}, with the blanks and the line end that follow it. */
    String opening() {
        Matcher opening = OPENING.matcher(body);
        return opening.find() ? body.substring(0, opening.end()) : "";
    }

    /** Lines that TeX skips, so that it counts as if it had read the text. */
    private static String linesFor(String text) {
        return "%\n".repeat((int) text.chars().filter(c -> c == '\n').count());
    }
}
