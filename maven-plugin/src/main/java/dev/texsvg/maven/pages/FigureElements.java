package dev.texsvg.maven.pages;

import dev.texsvg.maven.figures.OutputManifest;
import dev.texsvg.maven.html.Html;
import dev.texsvg.maven.model.Picture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Gives the images of figures their size, baseline and text alternative, and finds references to missing ones. */
final class FigureElements {

    private static final Set<String> REWRITTEN = Set.of("src", "alt", "title", "width", "height", "style");
    private static final LevenshteinDistance DISTANCE = LevenshteinDistance.getDefaultInstance();
    private static final Pattern PIXELS = Pattern.compile("\\s*(\\d{1,6}(?:\\.\\d+)?)(?:px)?\\s*");

    /** Each compares all figures, and after a folder is renamed thousands may be missing. */
    private static final int MOST_SUGGESTIONS = 50;

    private final Map<String, Picture> pictures = new TreeMap<>();
    private final Set<String> folders;
    private int suggestions;

    /** The folders are those of the figures within the site, each with a final slash. */
    FigureElements(List<OutputManifest.Published> published, Set<String> folders) {
        for (OutputManifest.Published figure : published) {
            pictures.put(figure.path(), figure.picture());
            figure.localeFolders().forEach(locale -> pictures.put(locale + figure.path(), figure.picture()));
        }
        this.folders = folders;
    }

    /** Returns how many images were finished. */
    int finish(EditablePage page, PageLocation location) {
        int count = 0;
        for (Element image : page.select("img[src]:not(.texsvg)")) {
            Optional<Picture> picture = location.resolve(image.attr("src"))
                    .map(location::pathInSite)
                    .map(pictures::get);
            if (picture.isPresent()) {
                ImagePlacement placement = new ImagePlacement(image);
                placement.replace(page, element(image, picture.get(), placement));
                count++;
            }
        }
        return count;
    }

    /** A message for each reference to a figure that does not exist. */
    List<String> missing(EditablePage page, PageLocation location) {
        Set<String> messages = new LinkedHashSet<>();
        for (Element element : page.select("img[src], object[data], a[href~=(?i)\\.svg(?:[?#]|$)]")) {
            String url = element.attr(element.is("img") ? "src" : element.is("a") ? "href" : "data");
            location.resolve(url)
                    .filter(file -> meansFigure(url, location.pathInSite(file)) && !Files.exists(file))
                    .ifPresent(file -> messages.add(location.pathInSite(location.page()) + ": there is no figure "
                            + location.pathFromPage(file) + "; " + advice(file, location)));
        }
        return List.copyOf(messages);
    }

    /** Whether a URL is meant to lead to a figure. One that lacks its "../" is; one into another module's site is not. */
    private boolean meansFigure(String url, String pathInSite) {
        String typed = url.replaceFirst("^(?:\\.\\.?/)+", "");
        return folders.stream()
                .anyMatch(folder -> folder.isEmpty()
                        ? typed.endsWith(".svg")
                        : pathInSite.startsWith(folder) || typed.startsWith(folder));
    }

    private String advice(Path file, PageLocation location) {
        if (++suggestions > MOST_SUGGESTIONS) {
            return "correct the path, or add its source";
        }
        String typed = String.valueOf(file.getFileName());
        return pictures.keySet().stream()
                .map(location.site()::resolve)
                .filter(Files::exists)
                .min(Comparator.comparingInt(
                                (Path figure) -> DISTANCE.apply(typed, String.valueOf(figure.getFileName())))
                        .thenComparingInt(figure -> DISTANCE.apply(file.toString(), figure.toString())))
                .map(nearest -> "the nearest is " + location.pathFromPage(nearest))
                .orElse("add its source, and the goal \"figures\"");
    }

    private static Element element(Element image, Picture picture, ImagePlacement placement) {
        String alternative = image.attr("alt").isBlank() ? picture.textAlternative() : image.attr("alt");
        Element element = Html.picture(picture, image.attr("src"), alternative);
        for (Attribute attribute : image.attributes()) {
            if (!REWRITTEN.contains(attribute.getKey())) {
                element.attr(attribute.getKey(), attribute.getValue());
            }
        }
        StringJoiner style = new StringJoiner(";").add(Html.shrinking(picture));
        Double baseline = picture.baseline();
        if (image.hasAttr("width") || image.hasAttr("height")) {
            resize(element, image, picture);
        } else if (baseline != null && placement.isInSentence()) {
            style.add("width:" + Html.number(picture.width() / picture.textSize()) + "em");
            style.add("vertical-align:" + Html.number(-baseline / picture.textSize()) + "em");
        } else if (picture.fluid()) {
            style.add("width:100%");
        }
        if (picture.interactive() && placement.isInLink()) {
            // An object would catch the click that is meant for the link.
            style.add("pointer-events:none");
        }
        if (image.hasAttr("style")) {
            style.add(image.attr("style"));
        }
        return element.addClass("texsvg").attr("style", style.toString());
    }

    /** Keeps the width or height that the author gave, and derives the other. */
    private static void resize(Element element, Element image, Picture picture) {
        boolean byWidth = image.hasAttr("width");
        String given = byWidth ? "width" : "height";
        String other = byWidth ? "height" : "width";
        Matcher pixels = PIXELS.matcher(image.attr(given));
        element.attr(given, image.attr(given));
        if (image.hasAttr(other)) {
            element.attr(other, image.attr(other));
        } else if (pixels.matches() && picture.width() > 0 && picture.height() > 0) {
            double ratio = byWidth ? picture.height() / picture.width() : picture.width() / picture.height();
            element.attr(other, Long.toString(Math.round(Double.parseDouble(pixels.group(1)) * ratio)));
        } else {
            element.removeAttr(other);
        }
    }
}
