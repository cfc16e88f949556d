package dev.texsvg.read.tex;

import java.util.Optional;

/** The kinds of line that our setup writes to TeX's log, as {@code texsvg:KIND text} with the kind in lower case. */
enum Note {
    /** The pages are cropped already, to their {@code paper} or by {@code preview}. */
    CROP,
    /** {@code media4svg} is to embed a file. */
    EMBED,
    /** The size of an image is wanted. */
    MEASURE,
    /** What an SVG driver was asked for and cannot draw. */
    GAP,
    /** The start of a special that was written on the PDF route. */
    SPECIAL,
    /** An included figure of a kind that no PDF engine reads. */
    FIGURE,
    /** A character that LaTeX does not know. */
    CHARACTER,
    /** The conditional of {@code iftex} that was required to be true, and is not. */
    ENGINE_TEST,
    /** What a fragment has outside the pictures that were to be its pages. */
    OUTSIDE_PICTURES,
    /** A file of plot data that TikZ did not find. */
    PLOT_DATA,
    /** A command in the preamble whose effect a format would forget. */
    VOLATILE,
    /** How many pages a figure of a batch has made. */
    PAGES,
    /** The name, in hexadecimal, of a command that a figure of a batch has changed, and that could not be set back. */
    CHANGED,
    /** A position on the page that a figure of a batch remembers for a second run. */
    POSITION;

    private final String word = name().replace('_', '-');

    static Optional<Note> named(String word) {
        for (Note note : values()) {
            if (note.word.equalsIgnoreCase(word)) {
                return Optional.of(note);
            }
        }
        return Optional.empty();
    }
}
