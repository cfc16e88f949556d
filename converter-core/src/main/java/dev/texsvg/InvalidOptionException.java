package dev.texsvg;

/** An option that does not exist, or a value that it does not take. */
public final class InvalidOptionException extends ConversionException {
    /**
     * A mistake in an option.
     *
     * @param text the option, what is wrong and what would be right
     */
    public InvalidOptionException(String text) {
        super(text);
    }
}
