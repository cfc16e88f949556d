package dev.texsvg.special;

import dev.texsvg.page.Color;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The colours of text and rules. They carry over from page to page. */
final class ColorStack {
    /** The colours for filling and for stroking. */
    record Entry(Color fill, Color stroke) {}

    private final Deque<Entry> below = new ArrayDeque<>();
    private Entry top = new Entry(Color.BLACK, Color.BLACK);
    private @Nullable Color standsForCurrent;

    Entry top() {
        return top;
    }

    Color fill() {
        return shown(top.fill());
    }

    Color stroke() {
        return shown(top.stroke());
    }

    void push(Entry entry) {
        below.push(top);
        top = entry;
    }

    /** One pop too many gives black, as in dvips. */
    void pop() {
        top = below.isEmpty() ? new Entry(Color.BLACK, Color.BLACK) : below.pop();
    }

    void set(Entry entry) {
        top = entry;
    }

    void reset(Entry entry) {
        below.clear();
        top = entry;
    }

    /** While on, the colour that is active now is written as {@code currentColor}. */
    void useAsCurrentColor(boolean on) {
        standsForCurrent = on ? top.fill() : null;
    }

    private Color shown(Color color) {
        return color.equals(standsForCurrent) ? Color.CURRENT : color;
    }
}
