package dev.texsvg.maven.figures;

import dev.texsvg.Conversion;
import dev.texsvg.ConversionException;
import dev.texsvg.ConversionRequest;
import dev.texsvg.Converter;
import dev.texsvg.Diagnostic;
import dev.texsvg.Figure;
import dev.texsvg.SourceFiles;
import dev.texsvg.maven.model.ConversionRecord;
import dev.texsvg.maven.model.FigureSource;
import dev.texsvg.maven.model.ModuleLayout;
import dev.texsvg.maven.model.Picture;
import dev.texsvg.maven.model.StoredFigures;
import dev.texsvg.maven.store.Digests;
import dev.texsvg.maven.store.InputRecorder;
import dev.texsvg.options.Options;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts one source into a scratch folder, and describes the SVG files. */
final class SourceConverter {

    private static final Pattern CLASS_SIZE =
            Pattern.compile("(?m)^[^%\\n]*\\\\documentclass\\s*\\[[^\\]]*?(?<![=\\w. ])\\s*(\\d\\d?)pt\\s*[,\\]]");
    private static final int DEFAULT_CLASS_SIZE = 10;
    private static final double TEX_POINT = 72 / 72.27;

    private final Converter converter;
    private final ModuleLayout layout;
    private final Options options;
    private final String optionsKey;
    private final InputRecorder inputs;

    SourceConverter(Converter converter, ModuleLayout layout, Options options, InputRecorder inputs) {
        this.converter = converter.in(layout.base());
        this.layout = layout;
        List<Path> readable = new ArrayList<>(options.input().readableFolders());
        readable.add(layout.root());
        // A folder of sources inside the project is not added, since it may be a link that leads out of the project.
        if (!layout.sources().startsWith(layout.root())) {
            readable.add(layout.sources());
        }
        this.options = options.with(options.input().withReadableFolders(readable));
        this.optionsKey = Digests.of(options.flags());
        this.inputs = inputs;
    }

    private SourceConverter(SourceConverter other, Converter converter) {
        this.converter = converter;
        this.layout = other.layout;
        this.options = other.options;
        this.optionsKey = other.optionsKey;
        this.inputs = other.inputs;
    }

    /** A copy that has TeX typeset the formulas among these sources together. */
    SourceConverter expecting(List<FigureSource> sources) {
        return new SourceConverter(
                this, converter.expecting(sources.stream().map(this::requestFor).toList()));
    }

    /** A copy that works with another converter and its caches. */
    SourceConverter using(Converter other) {
        return new SourceConverter(this, other.in(layout.base()));
    }

    ConversionRequest requestFor(FigureSource source) {
        return ConversionRequest.of(source.file(), options);
    }

    /** A digest of the options that it was given. */
    String optionsKey() {
        return optionsKey;
    }

    /** Converts a source. What the document asks to have printed goes to {@code messages}. */
    StoredFigures convert(FigureSource source, Path scratch, List<Diagnostic> messages) {
        if (FigureSource.isSvg(source.file())) {
            return readyMade(source);
        }
        Conversion conversion = converter.convert(layout.base().relativize(source.file()), options);
        List<Picture> pictures = new ArrayList<>();
        Set<Path> filesRead = new HashSet<>();
        for (Figure figure : conversion.figures()) {
            String name = source.name() + (conversion.figures().size() > 1 ? "-" + figure.page() : "") + ".svg";
            figure.writeTo(scratch.resolve(name));
            pictures.add(describe(figure, name, scratch.resolve(name), source, conversion.options()));
            filesRead.addAll(figure.companions().values());
        }
        filesRead.addAll(conversion.filesRead());
        List<Diagnostic> warnings = new ArrayList<>();
        for (Diagnostic diagnostic : conversion.diagnostics()) {
            (diagnostic.severity() == Diagnostic.Severity.WARNING ? warnings : messages)
                    .add(withRelativePaths(diagnostic));
        }
        ConversionRecord result =
                new ConversionRecord(pictures, warnings, conversion.neededTex(), inputs.record(source, filesRead));
        return new StoredFigures(result, picture -> Files.newInputStream(scratch.resolve(picture.name())));
    }

    /** Refuses a source whose name Java cannot encode in this locale, or that is a link to a file that it may not read. */
    void requireReadable(FigureSource source) {
        try {
            if (!source.file().equals(layout.sources().resolve(source.path()))) {
                throw new InvalidPathException(source.path(), "it does not survive decoding");
            }
            Path real = source.file().toRealPath();
            for (Path folder : options.input().readableFolders()) {
                Path readable = layout.base().resolve(folder);
                if (Files.exists(readable) && real.startsWith(readable.toRealPath())) {
                    return;
                }
            }
            throw new ConversionException(
                    "it is a link to a file outside the project; if that is meant, add its folder with --allow-read");
        } catch (InvalidPathException undecodable) {
            throw new ConversionException(
                    "",
                    "Java cannot open this name in the encoding " + System.getProperty("native.encoding")
                            + "; run Maven in a UTF-8 locale such as LANG=C.UTF-8, or rename the file",
                    undecodable);
        } catch (IOException failure) {
            throw ConversionException.ofFile("read", source.file(), failure);
        }
    }

    private StoredFigures readyMade(FigureSource source) {
        SvgFile svg = new SvgFile(source.file());
        Picture picture = new Picture(
                source.name() + ".svg",
                source.path(),
                source.file().toFile().length(),
                Digests.of(source.file()),
                rounded(svg.size().width()),
                rounded(svg.size().height()),
                null,
                rounded(DEFAULT_CLASS_SIZE * TEX_POINT),
                svg.isInteractive(),
                svg.isFluid(),
                svg.text("title"),
                svg.text("desc"),
                List.of());
        List<Diagnostic> warnings = svg.linkedFiles().stream()
                .map(linked -> new Diagnostic(
                        Diagnostic.Severity.WARNING,
                        layout.nameOf(source.file()),
                        "it loads " + linked + ", which will be missing from the picture; embed that in the SVG file"))
                .toList();
        ConversionRecord result =
                new ConversionRecord(List.of(picture), warnings, false, inputs.record(source, Set.of()));
        return new StoredFigures(result, unused -> Files.newInputStream(source.file()));
    }

    /** Warnings are committed with frozen figures, so they must not hold this machine's paths. */
    private Diagnostic withRelativePaths(Diagnostic diagnostic) {
        String root = layout.root().getParent() == null ? "" : layout.root() + File.separator;
        return new Diagnostic(
                diagnostic.severity(),
                diagnostic.place().replace(root, ""),
                diagnostic.text().replace(root, ""));
    }

    private static Picture describe(Figure figure, String name, Path svg, FigureSource source, Options applied) {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        List<Picture.Companion> companions = new ArrayList<>();
        new TreeMap<>(figure.companions())
                .forEach((beside, file) -> companions.add(
                        new Picture.Companion(folder + beside, file.toFile().length(), Digests.of(file))));
        double zoom = applied.transform().zoom();
        return new Picture(
                name,
                source.path(),
                svg.toFile().length(),
                Digests.of(svg),
                rounded(figure.width()),
                rounded(figure.height()),
                figure.depth().isPresent() ? rounded(figure.depth().getAsDouble()) : null,
                rounded(classSize(source) * TEX_POINT * (zoom < 0 ? 1 : zoom)),
                figure.isInteractive(),
                zoom < 0,
                applied.output().title().orElse(""),
                applied.output().description().orElse(""),
                companions);
    }

    /** The size of the text, in TeX points. */
    private static int classSize(FigureSource source) {
        boolean tex = SourceFiles.isTex(source.file());
        Matcher size = CLASS_SIZE.matcher(tex ? SourceFiles.readText(source.file()) : "");
        return size.find() ? Math.max(1, Integer.parseInt(size.group(1))) : DEFAULT_CLASS_SIZE;
    }

    private static double rounded(double points) {
        return Math.round(points * 1000) / 1000.0;
    }
}
