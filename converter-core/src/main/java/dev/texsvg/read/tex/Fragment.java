package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import java.util.regex.Pattern;

/** A source that is only a formula or a picture, and the frame that makes it a document. */
final class Fragment {

    /** Reads the preamble that the options set. */
    static final String CONFIGURED = "\\input{" + Workspace.CONFIGURED_PREAMBLE + "}";

    static final String FORMULA_CLASS = "\\documentclass{article}\\pagestyle{empty}\\textheight=15000pt ";

    private static final Pattern SETUP_LINE = Pattern.compile(
            "\\s*(?:$|\\\\(?:usepackage|use\\w+library|pgfplotsset|tikzset|tikzstyle|definecolor|colorlet"
                    + "|(?:re)?newcommand|DeclareMathOperator|pgfmathset\\w+|def\\b|let\\b))");
    private static final Pattern CONTENT = Pattern.compile("\\$|\\\\(?:[\\[(]|(?:begin|tikz)\\b)");
    private static final Pattern DISPLAY = Pattern.compile(
            "\\s*(?:\\$\\$|\\\\\\[|\\\\begin\\{(?:equation|displaymath|align|alignat|flalign|gather|multline|eqnarray)\\*?})");
    private static final Pattern INLINE =
            Pattern.compile("\\s*(?:\\$(?!\\$)|\\\\\\(|\\\\begin\\{math}|\\\\ensuremath)");
    private static final Pattern PICTURE = Pattern.compile("tikz|pspicture|\\\\include|animate");

    private static final Pattern FRAME =
            Pattern.compile("\\\\begin\\s*\\{(?:tikzpicture|tikzcd|circuitikz|pspicture\\*?|picture)}|\\\\tikz\\b");
    private static final Pattern MATH_SYMBOL = Pattern.compile("[\\p{Sm}\\p{IsGreek}&&[^\\p{ASCII}]]");
    private static final Pattern ONLY_IN_MATH = Pattern.compile("(?<!\\\\)(?:[_^]|\\\\(?:frac|sqrt)\\b)");
    private static final Pattern WORD = Pattern.compile("(?<![\\\\\\p{L}])\\p{L}{4}|\\\\begin|\\\\tikz");

    private final TexSource source;
    private final int bodyStart;
    private final boolean display;
    private final boolean croppedToInk;
    private final boolean splitsPictures;

    Fragment(TexSource source, boolean splitsPictures) {
        this.splitsPictures = splitsPictures;
        this.source = source;
        this.bodyStart = endOfSetup(source.code());
        String body = source.code().substring(bodyStart);
        if (body.isBlank()) {
            throw new ConversionException(
                    "there is nothing to show; add a formula or a picture, or start the name with _ if the file is only to be included");
        }
        boolean formula =
                DISPLAY.matcher(body).lookingAt() || INLINE.matcher(body).lookingAt();
        this.display = DISPLAY.matcher(body).find();
        this.croppedToInk = formula && !PICTURE.matcher(body).find();
    }

    /** Whether it has no formula in it, and so may be one. */
    static boolean lacksDollars(TexSource source) {
        String body = bodyOf(source);
        return !INLINE.matcher(body).find() && !DISPLAY.matcher(body).find();
    }

    /** Symbols such as ≤ are valid in text too, so TeX would not tell that such a fragment is a formula. */
    static boolean looksLikeUnicodeFormula(TexSource source) {
        String body = bodyOf(source);
        return MATH_SYMBOL.matcher(body).find() && !WORD.matcher(body).find();
    }

    /** Whether it is sure to fail without dollars, provided that its commands have their usual meaning. */
    static boolean failsAsText(TexSource source) {
        String body = bodyOf(source);
        return lacksDollars(source)
                && ONLY_IN_MATH.matcher(body).results().anyMatch(sign -> TexSource.braceDepth(body, sign.start()) == 0);
    }

    static boolean hasPictures(TexSource source) {
        return FRAME.matcher(bodyOf(source)).find();
    }

    /** An empty line would end the formula, so it runs from the first to the last character of the code. */
    static TexSource withDollars(TexSource source) {
        int end = source.code().stripTrailing().length();
        return source.surrounded(Math.min(endOfSetup(source.code()), end), end, "$\\displaystyle ", "\n$");
    }

    /** The commands that load the packages which it uses without loading them. */
    static String packagesFor(TexSource source) {
        return ImpliedPackages.loadedFor(source.code(), source.code());
    }

    /** A formula is cropped to its glyphs, which may overhang TeX's box; a picture to the box that it declares. */
    boolean isCroppedToInk() {
        return croppedToInk;
    }

    /** The class, the packages and the fragment's own setup. It adds no line, so that TeX's line numbers hold. */
    String preamble(String configured) {
        String documentClass = croppedToInk
                ? FORMULA_CLASS
                : "\\documentclass[border=1pt" + (display ? ",varwidth" : "") + (splitsPictures ? ",multi" : "")
                        + "]{standalone}";
        String shared = TexSource.withoutComments(configured);
        // Each package comes as late as it can, so that the author may load it first, with options.
        StringBuilder preamble = new StringBuilder(documentClass)
                .append(ImpliedPackages.loadedFor(shared, shared))
                .append(CONFIGURED);
        String code = source.code();
        for (int start = 0; start < bodyStart; ) {
            int end = endOfStatement(code, start);
            String statement = code.substring(start, end);
            // As a comment, an empty line does not keep the preamble from being shared.
            preamble.append(
                    statement.isBlank()
                            ? "%\n"
                            : ImpliedPackages.loadedFor(statement, code)
                                    + source.text().substring(start, end));
            start = end;
        }
        return preamble + packagesFor(source) + (splitsPictures ? "\\TexsvgSplitPictures" : "");
    }

    String body() {
        String inline = "\\hsize=16000pt \\noindent\\TexsvgBaseline ";
        return "\\begin{document}" + (croppedToInk && !display ? inline : "")
                + source.text().substring(bodyStart).stripTrailing() + "\n\\end{document}\n";
    }

    /** The code that follows the setup. */
    private static String bodyOf(TexSource source) {
        return source.code().substring(endOfSetup(source.code()));
    }

    /** The end of the leading lines that belong in a preamble. */
    private static int endOfSetup(String code) {
        int start = 0;
        for (int end = endOfStatement(code, 0); end > start; end = endOfStatement(code, start)) {
            if (!isSetup(code.substring(start, end))) {
                break;
            }
            start = end;
        }
        return start;
    }

    /** A definition may share its line with the picture, which must stay in the body. */
    private static boolean isSetup(String statement) {
        return SETUP_LINE.matcher(statement).lookingAt()
                && CONTENT.matcher(statement)
                        .results()
                        .allMatch(content -> TexSource.braceDepth(statement, content.start()) > 0);
    }

    /** Just after the first line end outside braces, or the code's end; {@code start} if a brace stays open. */
    private static int endOfStatement(String code, int start) {
        int depth = 0;
        int from = start;
        for (int end = code.indexOf('\n', from); end >= 0; end = code.indexOf('\n', from)) {
            depth += TexSource.braceDepth(code.substring(from, end), end - from);
            from = end + 1;
            if (depth <= 0) {
                return from;
            }
        }
        return depth + TexSource.braceDepth(code.substring(from), code.length() - from) <= 0 ? code.length() : start;
    }
}
