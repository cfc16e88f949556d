package dev.texsvg.font.opentype;

import dev.texsvg.ConversionException;
import dev.texsvg.font.glyph.FontBytes;
import java.io.IOException;

/** Work for FontBox, which meets damaged files with all kinds of exceptions. */
@FunctionalInterface
interface FontBoxCall<T> {
    T run() throws IOException;

    /** It recurses into subroutines, and allocates what a file's counts ask for, without limits of its own. */
    static <T> T guarded(String fileName, FontBoxCall<T> call) {
        try {
            return call.run();
        } catch (ConversionException worded) {
            throw worded;
        } catch (IOException failure) {
            throw FontBytes.damaged(
                    fileName, failure.getMessage() == null ? "it ends too early" : failure.getMessage());
        } catch (RuntimeException | StackOverflowError failure) {
            throw FontBytes.damaged(fileName, "its tables contradict each other");
        } catch (OutOfMemoryError failure) {
            throw FontBytes.damaged(fileName, "it asks for more memory than Java has");
        }
    }
}
