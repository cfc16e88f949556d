package dev.texsvg;

import dev.texsvg.options.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The result of converting one input. */
public interface Conversion {
    /** {@return a figure for each selected page, or one for an animation; never none} */
    List<Figure> figures();

    /** {@return the warnings and messages, in the order in which they arose} */
    List<Diagnostic> diagnostics();

    /** {@return the options that applied, with the figure's own flags} */
    Options options();

    /** {@return the absolute path of every file that the result depends on, whether TeX read it or we did} */
    Set<Path> filesRead();

    /** {@return whether a program or a file of the TeX installation was needed} */
    boolean neededTex();
}
