package dev.texsvg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Draws one moment of an animation with no browser, by writing the values of its keyframes into attributes. */
public final class Stills {
    public static final int SIZE = 300;

    private static final Pattern RUNNING = Pattern.compile("(?m)^\\.\\w+\\{animation:([\\d.]+)s step-end (\\w+)");
    private static final Pattern KEYFRAME = Pattern.compile("([^{}]+)\\{([^{}]*)}");

    /** A shift of a tenth of a pixel stays below this difference in a channel. */
    private static final int VISIBLE = 64;

    private Stills() {}

    public static BufferedImage at(double seconds, Svg animation, Path folder) {
        return at(seconds, Medium.SCREEN, animation, folder);
    }

    public static BufferedImage at(double seconds, Medium medium, Svg animation, Path folder) {
        return draw(textAt(seconds, medium, animation), folder);
    }

    /** The file without its media queries, and with the attributes that it has at that moment. */
    public static String textAt(double seconds, Medium medium, Svg animation) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(medium.resolve(animation.text()))));
            String css = medium.resolve(String.join("\n", animation.select("//style")));
            Matcher running = RUNNING.matcher(css);
            if (running.find()) {
                double rounds = seconds / Double.parseDouble(running.group(1));
                double percent = 100 * (running.group(2).equals("infinite") ? rounds % 1 : Math.min(1, rounds));
                inside(document.getDocumentElement()).forEach(element -> animate(element, percent, css));
            }
            StringWriter text = new StringWriter();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(text));
            return text.toString();
        } catch (IOException | ParserConfigurationException | SAXException | TransformerException failure) {
            throw new AssertionError(failure);
        }
    }

    /** As a renderer shows it that knows no animation. */
    public static BufferedImage of(Svg svg, Path folder) {
        return draw(svg.text(), folder);
    }

    /** Asserts that no pixel differs visibly, and that the sum of all differences is small too. */
    public static void assertSame(BufferedImage actual, BufferedImage expected, String what) {
        int largest = 0;
        long difference = 0;
        long ink = 0;
        for (int i = 0; i < expected.getWidth() * expected.getHeight(); i++) {
            int one = expected.getRGB(i % expected.getWidth(), i / expected.getWidth());
            int other = actual.getRGB(i % expected.getWidth(), i / expected.getWidth());
            for (int shift = 0; shift < 24; shift += 8) {
                int step = Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF));
                largest = Math.max(largest, step);
                difference += step;
                ink += 0xFF - (one >> shift & 0xFF);
            }
        }
        assertThat(ink).as("ink in %s", what).isPositive();
        assertThat(largest).as("largest difference in %s", what).isLessThan(VISIBLE);
        assertThat(difference).as("sum of differences in %s", what).isLessThan(ink / 25);
    }

    private static BufferedImage draw(String svg, Path folder) {
        String plain = svg.replaceAll("(?s)<(style|script).*?</\\1>", "");
        return Renderer.drawWithJsvg(Tools.write(folder.resolve("still.svg"), plain), SIZE, SIZE);
    }

    private static void animate(Element element, double percent, String css) {
        String[] style = element.getAttribute("style").split(":");
        if (style[0].equals("animation-name")) {
            String declarations = declarationsAt(percent, style[1], css);
            set(declarations, element);
            if (element.getAttribute("class").contains("-paint")) {
                inside(element).forEach(inner -> set(declarations, inner));
            }
        }
    }

    private static List<Element> inside(Element parent) {
        NodeList all = parent.getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .toList();
    }

    private static String declarationsAt(double percent, String name, String css) {
        String start = "@keyframes " + name + "{";
        String rule =
                css.lines().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
        String found = "";
        double latest = -1;
        for (Matcher keyframe = KEYFRAME.matcher(rule.substring(start.length())); keyframe.find(); ) {
            for (String selector : keyframe.group(1).split(",")) {
                double time = selector.equals("to") ? 100 : Double.parseDouble(selector.replace("%", ""));
                if (time <= percent && time > latest) {
                    latest = time;
                    found = keyframe.group(2);
                }
            }
        }
        return found;
    }

    private static void set(String declarations, Element element) {
        for (String declaration : declarations.split(";")) {
            String[] parts = declaration.split(":");
            if (parts.length == 2 && parts[1].equals("inherit")) {
                element.removeAttribute(parts[0]);
            } else if (parts.length == 2) {
                element.setAttribute(parts[0], parts[1].replace("px", ""));
            }
        }
    }
}
