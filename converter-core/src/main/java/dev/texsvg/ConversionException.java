package dev.texsvg;

import org.jspecify.annotations.Nullable;

/** Input that cannot be converted. The message says where, why and what to do, and is fit to show to a user. */
public class ConversionException extends RuntimeException {
    private final String place;
    private final String text;

    /**
     * A failure whose place the caller will add with {@link #at}.
     *
     * @param text the cause and the remedy
     */
    public ConversionException(String text) {
        this("", text, null);
    }

    /**
     * A failure at a known place.
     *
     * @param place the file with its line or page; may be empty
     * @param text the cause and the remedy
     * @param cause the underlying failure, if any
     */
    public ConversionException(String place, String text, @Nullable Throwable cause) {
        super(place.isEmpty() ? text : place + ": " + text, cause);
        this.place = place;
        this.text = text;
    }

    /**
     * Says where the failure happened, unless that is known already.
     *
     * @param where the file with its line or page
     * @return the failure with a place
     */
    public ConversionException at(String where) {
        return place.isEmpty() ? new ConversionException(where, text, this) : this;
    }

    /** {@return the failure as a diagnostic} */
    public Diagnostic diagnostic() {
        return new Diagnostic(Diagnostic.Severity.ERROR, place, text);
    }
}
