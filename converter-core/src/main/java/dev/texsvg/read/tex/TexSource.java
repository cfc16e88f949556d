package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.ConversionException;
import dev.texsvg.flags.OptionValues;
import dev.texsvg.options.TexOptions;
import dev.texsvg.options.TexOptions.Engine;
import dev.texsvg.system.io.FileContent;
import dev.texsvg.system.io.TextFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a source, and what can be told from it without running TeX. */
public final class TexSource {

    private static final Pattern ENGINE_COMMENT =
            Pattern.compile("(?im)^[ \\t]*%+[ \\t]*![ \\t]*TEX[ \\t]+(?:TS-)?program[ \\t]*=[ \\t]*(\\S*)");
    private static final Pattern CLASS = Pattern.compile("\\\\document(?:class|style)(?![a-zA-Z])");
    private static final Pattern BEGIN_DOCUMENT = Pattern.compile("\\\\begin\\s*\\{document}");
    private static final Pattern PLAIN_END = Pattern.compile("\\\\bye(?![a-zA-Z])|\\\\end\\s*\\z");
    private static final Pattern LEGACY_ENCODING = Pattern.compile("\\[(?!\\s*utf8)[^\\]\\[]*]\\s*\\{inputenc}");
    private static final Pattern JOB_NAME = Pattern.compile("\\\\jobname|\\b(?:gnuplot|function)\\s*[\\[{]");

    /** A letter with combining accents, or the name of a file, which must stay as it is. */
    private static final Pattern ACCENTED_OR_FILE =
            Pattern.compile("(\\P{M}\\p{M}+)|\\\\(?:input|include\\w*)\\s*(?:\\[[^\\]]*])?\\{[^}]*}");

    private static final Pattern OPTIONS = Pattern.compile("\\\\(?:documentclass|usepackage)\\s*\\[([^\\]]*)]");
    private static final Pattern OTHER_DRIVER =
            Pattern.compile("(?<![\\w=-])(?:dvips|x?dvipdfmx?|pdftex|luatex|xetex)(?![\\w=-])");

    private final String text;

    /** The text with blanks in place of comments, so that positions in both agree. */
    private final String code;

    private final Charset saved;
    private final boolean isFragment;

    private TexSource(String text, Charset saved) {
        this.text = text;
        this.code = withoutComments(text);
        this.saved = saved;
        this.isFragment = !code.contains("document")
                || (!CLASS.matcher(code).find() && !BEGIN_DOCUMENT.matcher(code).find());
    }

    public static TexSource read(Path file) {
        byte[] bytes = FileContent.read(file);
        TexSource source = new TexSource(withComposedAccents(TextFile.decode(bytes)), TextFile.charsetOf(bytes));
        if (source.isEightBit() && source.declaresEncoding()) {
            // Latin-1 maps every byte to a character and back, whatever the real encoding is.
            String raw = new String(bytes, ISO_8859_1).replace("\r\n", "\n").replace('\r', '\n');
            return new TexSource(raw, ISO_8859_1);
        }
        return source;
    }

    public String text() {
        return text;
    }

    String code() {
        return code;
    }

    /** The encoding in which TeX is to get the text. */
    Charset charset() {
        return saved.equals(ISO_8859_1) ? ISO_8859_1 : UTF_8;
    }

    /** Whether it was saved in something other than Unicode. */
    boolean isEightBit() {
        return !saved.name().startsWith("UTF");
    }

    /** Whether it tells LaTeX of an encoding other than UTF-8. */
    boolean declaresEncoding() {
        return LEGACY_ENCODING.matcher(code).find();
    }

    /** The engine that the source's comment or else the options name. */
    public Optional<Engine> engine(TexOptions options) {
        return engine().or(options::engine);
    }

    boolean isForMathJax(TexOptions options) {
        return engine(options).orElse(null) == Engine.MATHJAX;
    }

    Optional<Engine> engine() {
        Matcher comment = ENGINE_COMMENT.matcher(text);
        if (!comment.find()) {
            return Optional.empty();
        }
        try {
            // TeXShop's "pdflatexmk" and its like name the engine that latexmk is to run.
            return Optional.of(
                    OptionValues.choice(Engine.values(), comment.group(1).replaceFirst("(?i)mk$", "")));
        } catch (IllegalArgumentException unknown) {
            throw new ConversionException(
                    "",
                    "the comment names the unknown program \"" + comment.group(1) + "\"; " + unknown.getMessage(),
                    unknown);
        }
    }

    boolean isPlainTex() {
        return isFragment() && PLAIN_END.matcher(code).find();
    }

    /** The source up to a position, with the part from an earlier one put between two texts. */
    TexSource surrounded(int start, int end, String before, String after) {
        return new TexSource(text.substring(0, start) + before + text.substring(start, end) + after, saved);
    }

    /** Whether it lacks the frame of a LaTeX document. */
    boolean isFragment() {
        return isFragment;
    }

    /** Whether it may read or write files that are named after it, as gnuplot's plots are. */
    boolean usesJobName() {
        return JOB_NAME.matcher(code).find();
    }

    /** Where {@code \begin{document}} stands, if the first one is outside all braces. */
    OptionalInt bodyStart() {
        Matcher begin = BEGIN_DOCUMENT.matcher(code);
        return begin.find() && braceDepth(code, begin.start()) == 0
                ? OptionalInt.of(begin.start())
                : OptionalInt.empty();
    }

    /** The same source with blanks for options such as {@code dvipdfmx}, which would undo our choice of driver. */
    TexSource withoutDriverOptions() {
        StringBuilder changed = new StringBuilder(text);
        Matcher options = OPTIONS.matcher(code);
        while (options.find()) {
            Matcher driver = OTHER_DRIVER.matcher(code).region(options.start(1), options.end(1));
            while (driver.find()) {
                changed.replace(
                        driver.start(), driver.end(), " ".repeat(driver.group().length()));
            }
        }
        return text.contentEquals(changed) ? this : new TexSource(changed.toString(), saved);
    }

    /** macOS writes é as e and an accent, which pdfTeX cannot read. */
    static String withComposedAccents(String text) {
        // Latin-1 has no combining accents, and is spared the loading of Unicode's tables.
        boolean isLatin1 = new String(text.getBytes(ISO_8859_1), ISO_8859_1).equals(text);
        if (isLatin1 || Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
            return text;
        }
        return ACCENTED_OR_FILE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? found.group()
                                : Normalizer.normalize(found.group(), Normalizer.Form.NFC)));
    }

    /** How many braces are open at a position. */
    static int braceDepth(String code, int position) {
        int depth = 0;
        for (int i = 0; i < position; i += code.charAt(i) == '\\' ? 2 : 1) {
            if (code.charAt(i) == '{') {
                depth++;
            } else if (code.charAt(i) == '}') {
                depth--;
            }
        }
        return depth;
    }

    static String withoutComments(String text) {
        char[] code = text.toCharArray();
        boolean inComment = false;
        boolean escaped = false;
        for (int i = 0; i < code.length; i++) {
            inComment = code[i] != '\n' && (inComment || (code[i] == '%' && !escaped));
            escaped = !escaped && code[i] == '\\';
            if (inComment) {
                code[i] = ' ';
            }
        }
        return new String(code);
    }
}
