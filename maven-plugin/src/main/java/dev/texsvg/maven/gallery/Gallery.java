package dev.texsvg.maven.gallery;

import dev.texsvg.maven.figures.OutputManifest;
import dev.texsvg.maven.html.Html;
import dev.texsvg.maven.io.BuildFiles;
import dev.texsvg.maven.model.ByteCounts;
import dev.texsvg.maven.model.Picture;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;

/** Fills the gallery's template with a card for each figure. The style and the script are part of the page. */
public final class Gallery {

    private Gallery() {}

    /**
     * The gallery's HTML.
     *
     * @param toSite the way from the page to the site's top: empty, or ending in a slash
     */
    public static String html(List<OutputManifest.Published> figures, String toSite) {
        Element gallery = Jsoup.parseBodyFragment(BuildFiles.resource(Gallery.class, "gallery.html"))
                .expectFirst(".texsvg-gallery");
        Element blank = gallery.expectFirst(".texsvg-card");
        SourceListings listings = new SourceListings(
                figures.stream().map(OutputManifest.Published::source).toList());
        for (OutputManifest.Published figure : figures) {
            blank.before(card(blank.clone(), figure, Html.url(toSite + figure.path()), listings));
        }
        blank.remove();
        gallery.expectFirst("output").text(figures.size() + (figures.size() == 1 ? " figure" : " figures"));
        gallery.prependElement("style").appendChild(new DataNode(BuildFiles.resource(Gallery.class, "gallery.css")));
        gallery.appendElement("script").appendChild(new DataNode(BuildFiles.resource(Gallery.class, "gallery.js")));
        return Html.of(gallery);
    }

    private static Element card(Element card, OutputManifest.Published figure, String url, SourceListings listings) {
        Picture picture = figure.picture();
        String alternative = picture.title().isEmpty() ? picture.name().replaceFirst("\\.svg$", "") : picture.title();
        Element image = Html.picture(picture, url, alternative).addClass("texsvg");
        // An interactive figure is inert in its card, and responds only in the lightbox.
        card.expectFirst(".texsvg-stage")
                .prependChild(picture.interactive() ? image.attr("inert", true) : image.attr("loading", "lazy"));
        card.expectFirst(".texsvg-open").attr("href", url).attr("aria-label", "Enlarge " + picture.name());
        card.expectFirst(".texsvg-name").text(picture.name());
        card.expectFirst(".texsvg-caption").text(picture.textAlternative());
        card.expectFirst(".texsvg-size")
                .text(picture.pixelWidth() + " \u00d7 " + picture.pixelHeight() + " px \u00b7 "
                        + ByteCounts.of(picture.size()));
        card.expectFirst("a[download]").attr("href", url);
        snippets(picture, Html.url(figure.path()), alternative)
                .forEach((language, snippet) ->
                        card.expectFirst("button[name=" + language + "]").attr("value", snippet));
        Element details = card.expectFirst("details");
        details.expectFirst("summary").text(picture.source());
        listings.of(figure.source())
                .ifPresentOrElse(
                        details::appendChild,
                        () -> details.replaceWith(
                                new Element("p").addClass("texsvg-binary").text(picture.source())));
        return card;
    }

    /** What embeds the figure in a page at the site's top. */
    private static Map<String, String> snippets(Picture picture, String url, String alternative) {
        String line = alternative.replaceAll("\\s+", " ");
        return Map.of(
                "markdown", "![" + line.replaceAll("[\\\\\\[\\]*_`<&]", "\\\\$0") + "](" + url + ")",
                "asciidoc", "image::" + url + "[\"" + line.replace("\"", "\\\"") + "\"]",
                "html", Html.of(Html.picture(picture, url, line)));
    }
}
