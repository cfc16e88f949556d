package dev.texsvg.page;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One finished page.
 *
 * @param definitions markup that is not drawn itself, such as gradients and scripts
 * @param box the part that is shown; null leaves that to the viewer
 * @param baseline the y on which the page sits in a line of text, where the document says so
 * @param background fills the box, whichever that will be
 */
public record Page(
        List<Node> content,
        List<Node> definitions,
        @Nullable Box box,
        OptionalDouble baseline,
        @Nullable Color background) {

    public Page(List<Node> content, List<Node> definitions, @Nullable Box box, OptionalDouble baseline) {
        this(content, definitions, box, baseline, null);
    }

    public static Page of(List<Node> content, Box box) {
        return new Page(content, List.of(), box, OptionalDouble.empty());
    }

    public Page withContent(List<Node> otherContent, List<Node> otherDefinitions) {
        return new Page(otherContent, otherDefinitions, box, baseline, background);
    }

    public Page withBox(@Nullable Box otherBox) {
        return new Page(content, definitions, otherBox, baseline, background);
    }
}
