package dev.texsvg.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.input.Job;
import dev.texsvg.io.FileContent;
import dev.texsvg.io.TextFile;
import dev.texsvg.markup.Elements;
import dev.texsvg.markup.MarkupParser;
import dev.texsvg.markup.SvgElements;
import dev.texsvg.page.Markup;
import dev.texsvg.syntax.Urls;
import java.io.File;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;

/** Puts the pictures that an SVG file refers to inside it, since a browser lets an embedded file load nothing. */
final class NestedPictures {
    /** Deep enough for any real file, and the end of one that shows itself. */
    private static final int MAX_DEPTH = 4;

    private NestedPictures() {}

    static byte[] embedIn(Path svg, Job job) {
        return embedIn(svg, job, 0);
    }

    private static byte[] embedIn(Path svg, Job job, int depth) {
        byte[] data = FileContent.read(svg);
        String text = TextFile.decode(data);
        if (!text.contains("<image")) {
            return data;
        }
        String changed = text;
        for (Markup element : Elements.all(
                MarkupParser.parse(text, job.reporter(), job.options().limits().nesting()))) {
            for (Markup.Attribute attribute : element.attributes()) {
                String url = attribute.value();
                if (SvgElements.isPicture(element)
                        && SvgElements.isHref(attribute)
                        && !url.startsWith("#")
                        && !url.startsWith("data:")) {
                    String written = "(href\\s*=\\s*)(['\"])" + Pattern.quote(url.replace("&", "&amp;")) + "\\2";
                    changed = changed.replaceAll(written, "$1$2" + dataUrl(url, svg, job, depth) + "$2");
                }
            }
        }
        return changed.equals(text)
                ? data
                : changed.replaceFirst("^<\\?xml[^>]*>", "").getBytes(UTF_8);
    }

    private static String dataUrl(String url, Path svg, Job job, int depth) {
        File file = new File(svg.toFile().getParentFile(), Urls.decode(url));
        if (Urls.isAbsolute(url) || !file.isFile() || depth == MAX_DEPTH) {
            job.reporter()
                    .lost("\"" + svg.getFileName() + "\" shows \"" + url
                            + "\", which cannot be embedded; put that picture beside it");
            return "";
        }
        Path picture = job.files().admit(file.toPath());
        MediaType type = MediaType.of(picture);
        byte[] content = type.isSvg() ? embedIn(picture, job, depth + 1) : FileContent.read(picture);
        return "data:" + type.mimeType() + ";base64," + Base64.getEncoder().encodeToString(content);
    }
}
