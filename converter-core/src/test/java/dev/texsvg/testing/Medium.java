package dev.texsvg.testing;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a figure is shown on, as far as its media queries can tell. */
public enum Medium {
    SCREEN("screen", "light", "no-preference"),
    DARK_SCREEN("screen", "dark", "no-preference"),
    SCREEN_WITH_REDUCED_MOTION("screen", "light", "reduce"),
    PRINT("print", "light", "no-preference"),
    PRINT_OF_A_DARK_PAGE("print", "dark", "no-preference");

    private static final Pattern MEDIA_RULE = Pattern.compile("@media ([^{]+)\\{((?:[^{}]*+\\{[^{}]*+})*+\\s*)}");

    private final String type;
    private final Map<String, String> features;

    Medium(String type, String colorScheme, String motion) {
        this.type = type;
        this.features = Map.of("prefers-color-scheme", colorScheme, "prefers-reduced-motion", motion);
    }

    /** The text with each {@code @media} rule replaced by its content if its query holds, and removed otherwise. */
    String resolve(String css) {
        return MEDIA_RULE
                .matcher(css)
                .replaceAll(rule -> holds(rule.group(1)) ? Matcher.quoteReplacement(rule.group(2)) : "");
    }

    /** Looks at Chromium while it takes itself for this medium. */
    public <T> T emulate(Supplier<T> look) {
        List<Map<String, String>> list = features.entrySet().stream()
                .map(feature -> Map.of("name", feature.getKey(), "value", feature.getValue()))
                .toList();
        Browser.get().driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", type, "features", list));
        try {
            return look.get();
        } finally {
            Browser.get().driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of());
        }
    }

    private boolean holds(String query) {
        return Stream.of(query.split(" and "))
                .allMatch(term -> term.equals(type)
                        || features.keySet().stream()
                                .anyMatch(name -> term.equals("(" + name + ":" + features.get(name) + ")")));
    }
}
