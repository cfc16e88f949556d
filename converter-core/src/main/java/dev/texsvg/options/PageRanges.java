package dev.texsvg.options;

/** A selection of pages, such as {@code 1-3,7}, {@code 2-} or {@code 1-:odd}. The first page is 1. */
public final class PageRanges {
    static final PageRanges FIRST = new PageRanges("1", new int[] {1, 1}, -1);

    private final String text;
    private final int[] bounds;
    private final int parity;

    private PageRanges(String text, int[] bounds, int parity) {
        this.text = text;
        this.bounds = bounds;
        this.parity = parity;
    }

    static PageRanges parse(String text) {
        String ranges = text.strip();
        int parity = -1;
        if (ranges.endsWith(":even") || ranges.endsWith(":odd")) {
            parity = ranges.endsWith(":odd") ? 1 : 0;
            ranges = ranges.substring(0, ranges.lastIndexOf(':'));
        }
        String[] items = ranges.split(",", -1);
        int[] bounds = new int[2 * items.length];
        for (int i = 0; i < items.length; i++) {
            int dash = items[i].indexOf('-');
            int first = dash < 0 ? number(items[i]) : numberOr(items[i].substring(0, dash), 1);
            int last = dash < 0 ? first : numberOr(items[i].substring(dash + 1), Integer.MAX_VALUE);
            bounds[2 * i] = Math.min(first, last);
            bounds[2 * i + 1] = Math.max(first, last);
        }
        return new PageRanges(text.strip(), bounds, parity);
    }

    /**
     * Tells whether a page is selected.
     *
     * @param page its number
     * @return whether it is
     */
    public boolean contains(int page) {
        if (parity >= 0 && page % 2 != parity) {
            return false;
        }
        for (int i = 0; i < bounds.length; i += 2) {
            if (bounds[i] <= page && page <= bounds[i + 1]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return text;
    }

    private static int numberOr(String digits, int open) {
        return digits.isBlank() ? open : number(digits);
    }

    private static int number(String digits) {
        try {
            int number = Integer.parseInt(digits.strip());
            if (number > 0) {
                return number;
            }
            throw new NumberFormatException();
        } catch (NumberFormatException notAPage) {
            throw new IllegalArgumentException("expected page numbers from 1 and ranges, as in 1-3,7 or 2-", notAPage);
        }
    }
}
