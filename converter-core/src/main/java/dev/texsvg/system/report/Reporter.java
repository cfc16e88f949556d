package dev.texsvg.system.report;

import dev.texsvg.ConversionException;
import dev.texsvg.Diagnostic;
import dev.texsvg.Diagnostic.Severity;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Passes the diagnostics of one conversion to its listener. A warning that repeats is passed on once. */
public final class Reporter {
    private final Consumer<Diagnostic> sink;
    private final boolean lenient;
    private final Set<String> warnings;
    private final Set<String> details;
    private final String place;

    public Reporter(String place, boolean lenient, Consumer<Diagnostic> sink) {
        this(place, lenient, sink, ConcurrentHashMap.newKeySet(), ConcurrentHashMap.newKeySet());
    }

    private Reporter(
            String place, boolean lenient, Consumer<Diagnostic> sink, Set<String> warnings, Set<String> details) {
        this.place = place;
        this.lenient = lenient;
        this.sink = sink;
        this.warnings = warnings;
        this.details = details;
    }

    /** The same reporter for another place, such as {@code my.map:3}. */
    public Reporter at(String otherPlace) {
        return new Reporter(otherPlace, lenient, sink, warnings, details);
    }

    /** The same reporter with lost content as a warning, for content that may never be shown. */
    public Reporter leniently() {
        return new Reporter(place, true, sink, warnings, details);
    }

    public Reporter onPage(int number) {
        return at(placeOf(place, number));
    }

    /** What messages call a page of that input. */
    public static String placeOf(String input, int page) {
        return input + ", page " + page;
    }

    public String place() {
        return place;
    }

    public void warn(String text) {
        once(warnings, Severity.WARNING, text);
    }

    public void detail(String text) {
        once(details, Severity.DETAIL, text);
    }

    public void message(String text) {
        sink.accept(new Diagnostic(Severity.MESSAGE, "", text));
    }

    /** Part of the picture cannot be drawn: throws, or under {@code --lenient} warns and returns. */
    public void lost(String text) {
        if (!lenient) {
            throw error(text);
        }
        warn(text);
    }

    /** As {@link #lost(String)}, for a failure that was caught. */
    public void lost(ConversionException failure) {
        ConversionException placed = failure.at(place);
        if (!lenient) {
            throw placed;
        }
        at(placed.diagnostic().place()).warn(placed.diagnostic().text());
    }

    public boolean hasWarned() {
        return !warnings.isEmpty();
    }

    public ConversionException error(String text) {
        return new ConversionException(place, text, null);
    }

    private void once(Set<String> reported, Severity severity, String text) {
        if (reported.add(text)) {
            sink.accept(new Diagnostic(severity, place, text));
        }
    }
}
