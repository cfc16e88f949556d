package dev.texsvg.maven.pages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;

/** Turns images of local video and sound into players, and describes links to such files. */
final class Players {

    // A browser that knows the element but not the codec never shows the element's content. So the links stand beside
    // it, where they show without scripts too, until it is known to play. The last source's error means that none does.
    private static final String PLAYS = "this.nextElementSibling.hidden=this.videoWidth!==0";
    private static final String BREAKS = "this.nextElementSibling.hidden=false";
    private static final String NONE_PLAYS = "this.parentNode.style.display='none'";

    private Players() {}

    /** Returns how many players were made. */
    static int finish(PageText page, Location location, Consumer<String> warnings) {
        int count = 0;
        for (Element image : page.select("img[src]")) {
            Optional<Recording> recording = location.resolve(image.attr("src")).flatMap(Recording::of);
            if (recording.isPresent() && Files.isRegularFile(recording.get().file())) {
                new Placement(image).replace(page, player(image, recording.get(), location));
                count++;
            } else if (recording.isPresent()) {
                warnings.accept(location.pathInSite(location.page()) + ": there is no file " + image.attr("src")
                        + " to play; put it under src/site/resources, or correct the name");
            }
        }
        for (Element link : page.select("a[href]")) {
            location.resolve(link.attr("href"))
                    .filter(Files::isRegularFile)
                    .flatMap(Recording::of)
                    .ifPresent(recording -> page.addAttributes(link, recording.linkAttributes(location)));
        }
        return count;
    }

    private static Element player(Element image, Recording recording, Location location) {
        String kind = recording.format().kind();
        Element player = new Element(kind).attr("controls", true).attr("preload", "metadata");
        for (String name : List.of("id", "class", "width", "height")) {
            if (image.hasAttr(name)) {
                player.attr(name, image.attr(name));
            }
        }
        if (!image.attr("alt").isBlank()) {
            player.attr("aria-label", image.attr("alt"));
        }
        boolean video = kind.equals("video");
        if (video) {
            player.attr("playsinline", true);
            recording.poster().ifPresent(poster -> player.attr("poster", location.urlOf(poster)));
        }
        player.attr(
                "style",
                "max-width:100%;" + (video && !image.hasAttr("height") ? "height:auto;" : "") + image.attr("style"));
        player.attr("onloadedmetadata", PLAYS).attr("onerror", BREAKS);

        List<Recording> alternatives = recording.alternatives();
        String fragment = image.attr("src").replaceFirst("^[^#]*", "");
        for (Recording source : alternatives) {
            if (source.format().kind().equals(kind)) {
                player.appendElement("source")
                        .attr("src", location.urlOf(source.file()) + fragment)
                        .attr("type", source.format().type());
            }
        }
        player.children().get(player.childrenSize() - 1).attr("onerror", NONE_PLAYS);
        recording.captions().forEach(file -> player.appendChild(track(file, location)));
        return new Element("span")
                .addClass("texsvg-player")
                .appendChild(player)
                .appendChild(downloads(image.attr("alt"), alternatives, location));
    }

    private static Element track(Path file, Location location) {
        Element track = new Element("track").attr("kind", "captions").attr("src", location.urlOf(file));
        Recording.languageOf(file)
                .map(Locale::forLanguageTag)
                .ifPresentOrElse(
                        language -> track.attr("srclang", language.toLanguageTag())
                                .attr("label", language.getDisplayName(language)),
                        () -> track.attr("label", "Captions"));
        return track;
    }

    private static Element downloads(String name, List<Recording> alternatives, Location location) {
        Element downloads = new Element("span").addClass("texsvg-downloads");
        Element line = downloads.appendElement("span").attr("style", "display:block");
        line.appendText(name.isBlank() ? "Download: " : name + " \u2013 download: ");
        for (Recording recording : alternatives) {
            if (line.childrenSize() > 0) {
                line.appendText(" \u00b7 ");
            }
            Element link = line.appendElement("a")
                    .attr("href", location.urlOf(recording.file()))
                    .attr("download", true);
            recording.linkAttributes(location).forEach(link::attr);
            link.text(recording.summary());
        }
        return downloads;
    }
}
