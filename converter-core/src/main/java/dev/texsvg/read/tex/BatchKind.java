package dev.texsvg.read.tex;

import dev.texsvg.system.io.Resources;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of figure that can share a run of TeX. */
enum BatchKind {
    /** Fragments that are cropped to their glyphs. They keep to commands that leave no trace. */
    FORMULAS,

    /** Figures of the class {@code standalone}. What their packages change is undone after each. */
    PICTURES;

    /** Bounds the memory of a run. */
    private static final int MOST_FORMULAS = 500;

    /** More would save little, and an error loses the run's work so far. */
    private static final int MOST_PICTURES = 10;

    /** A file of the project would spoil the run for all, since TeX does not say who has read it. */
    private static final Pattern READS_FILE = Pattern.compile("(?:file|image|mask)\\s*[\\[{]");

    /** The other engines put fonts into their output, and the class treats the first page of a DVI file differently. */
    static Optional<BatchKind> of(TexTask task) {
        if (task.program().family() != TexProgram.Family.PDFTEX || !task.canStartEarly()) {
            return Optional.empty();
        } else if (task.text().croppedToInk()) {
            return Optional.of(FORMULAS);
        }
        return task.program().writesPdf()
                        && !READS_FILE.matcher(task.source().code()).find()
                ? Optional.of(PICTURES)
                : Optional.empty();
    }

    Vocabulary vocabulary() {
        return switch (this) {
            case FORMULAS -> Vocabulary.of(read("formulas.txt"), false);
            case PICTURES -> Vocabulary.of(read("formulas.txt", "pictures.txt"), true);
        };
    }

    /** The code that stands between the preamble and the document. */
    String texCode() {
        return switch (this) {
            case FORMULAS -> read("figures.tex", "formulas.tex");
            case PICTURES -> read("figures.tex", "undo.tex", "pictures.tex");
        };
    }

    /** How many of the waiting figures the next run takes. A picture may take long, so each processor is left its share. */
    int runLength(int waiting) {
        return switch (this) {
            case FORMULAS -> Math.min(waiting, MOST_FORMULAS);
            case PICTURES -> Math.min(1 + (waiting - 1) / Runtime.getRuntime().availableProcessors(), MOST_PICTURES);
        };
    }

    private static String read(String... names) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            text.append(Resources.text(BatchKind.class, "batch/" + name));
        }
        return text.toString();
    }
}
