package dev.texsvg;

import dev.texsvg.options.Options;
import dev.texsvg.pipeline.CallerNames;
import dev.texsvg.pipeline.Pipeline;
import dev.texsvg.pipeline.ResolvedRequest;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.tex.Batches;
import dev.texsvg.system.io.Environment;
import dev.texsvg.system.io.FileNames;
import dev.texsvg.system.io.Resources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;

/**
 * Turns TeX, DVI, XDV, PostScript and PDF into SVG. One converter serves many threads, and keeps the fonts that it has
 * read, so make one and use it for all files.
 *
 * <pre>{@code
 * Conversion result = Converter.create().convert(Path.of("flow.tex"), Options.defaults());
 * result.figures().get(0).writeTo(Path.of("flow.svg"));
 * }</pre>
 */
public final class Converter {
    private final Pipeline pipeline;
    private final Path folder;
    private final Optional<Batches> batches;

    private Converter(Pipeline pipeline, Path folder, Optional<Batches> batches) {
        this.batches = batches;
        this.pipeline = pipeline;
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** {@return a converter for this process's environment and working folder} */
    public static Converter create() {
        return create(System.getenv());
    }

    /**
     * Makes a converter that sees other environment variables.
     *
     * @param environment {@code PATH}, {@code TEXINPUTS}, {@code XDG_CACHE_HOME} and the like
     * @return the converter
     */
    public static Converter create(Map<String, String> environment) {
        return new Converter(new Pipeline(new Environment(Map.copyOf(environment))), Path.of(""), Optional.empty());
    }

    /**
     * Changes the working folder. Relative paths start there, messages name files from there, and inputs may read
     * all that lies in it.
     *
     * @param project the project's folder
     * @return a converter that shares this one's caches
     */
    public Converter in(Path project) {
        return new Converter(pipeline, project, batches);
    }

    /**
     * Announces inputs that are about to be converted, so that figures with the same preamble share runs of TeX.
     * Each input is still converted by a call of its own, with the same options, and gives what it gives alone. Its
     * {@link Conversion#filesRead()} may list further fonts of the TeX installation.
     *
     * @param requests inputs of any kind; a faulty one is reported when it is converted
     * @return a converter for these inputs and any others, which shares this one's caches
     */
    public Converter expecting(List<ConversionRequest> requests) {
        return new Converter(pipeline, folder, pipeline.batchesOf(resolveSilently(requests)));
    }

    /**
     * Keeps TeX waiting with the preamble of each of these sources loaded, for a program that converts a source when it
     * is saved. The next conversion with that preamble uses the engine up, so call this again after it. An engine takes
     * about 100 MB, and ends with the JVM or when a later call does not name its source.
     *
     * @param requests the sources that are likely to be saved next; none, to end all engines
     */
    public void standBy(List<ConversionRequest> requests) {
        pipeline.standBy(resolveSilently(requests));
    }

    /**
     * Converts a file. The figure's own flags, from a {@code % texsvg:} comment or {@code NAME.options}, win over the
     * options given here. A link from one page to another expects the files {@code NAME-1.svg}, {@code NAME-2.svg} and
     * so on, side by side.
     *
     * @param input a source of any supported kind, or a folder of frames
     * @param options how to convert it
     * @return its figures
     * @throws ConversionException if it cannot be converted
     */
    public Conversion convert(Path input, Options options) {
        List<Diagnostic> diagnostics = Collections.synchronizedList(new ArrayList<>());
        try (FigureReader reader = open(input, options, diagnostics::add)) {
            List<Figure> figures = new ArrayList<>();
            for (int page : reader.selectedPages()) {
                figures.add(reader.read(page));
            }
            return new CompletedConversion(
                    List.copyOf(figures),
                    List.copyOf(diagnostics),
                    reader.options(),
                    reader.filesRead(),
                    reader.neededTex());
        }
    }

    /**
     * As {@link #convert}, but hands over the figures one at a time.
     *
     * @param input a source of any supported kind, or a folder of frames
     * @param options how to convert it
     * @param listener is told of each warning and message as it arises
     * @return the reader, which must be closed
     * @throws ConversionException if the input cannot be opened, or none of its pages is selected
     */
    public FigureReader open(Path input, Options options, Consumer<Diagnostic> listener) {
        Path file = folder.resolve(input).normalize();
        String name = (file.startsWith(folder) ? folder.relativize(file) : input).toString();
        return open(ConversionRequest.of(file, options).withName(name), listener);
    }

    /**
     * As {@link #open(Path, Options, Consumer)}, with the names that the request gives.
     *
     * @param request the input and its options
     * @param listener is told of each warning and message as it arises
     * @return the reader, which must be closed
     * @throws ConversionException if the input cannot be opened, or none of its pages is selected
     */
    public FigureReader open(ConversionRequest request, Consumer<Diagnostic> listener) {
        return new FigureReader(pipeline.open(resolve(request, listener)));
    }

    /**
     * Opens several inputs as the frames of one animation, which is page 1 of the reader.
     *
     * @param frames at least one; the first gives the animation its name and its options, which must set a rate
     * @param listener is told of each warning and message as it arises
     * @return the reader, which must be closed
     * @throws ConversionException if the first input cannot be opened
     */
    public FigureReader openFrames(List<ConversionRequest> frames, Consumer<Diagnostic> listener) {
        if (frames.isEmpty() || frames.get(0).options().animation().fps().isEmpty()) {
            throw new IllegalArgumentException("an animation needs a frame, and a rate from AnimationOptions.withFps");
        }
        List<ResolvedRequest> resolved = new ArrayList<>();
        for (ConversionRequest frame : frames) {
            resolved.add(resolve(frame, listener));
        }
        return new FigureReader(pipeline.openFrames(resolved));
    }

    /**
     * Converts the formulas of one web page. Each sees the macros of {@code TexOptions.preamble()} and of the formulas
     * before it, and the labels of all. MathJax typesets them, unless the options name an engine of TeX. Options that
     * choose, frame or transform pages do not apply.
     *
     * @param formulas in the order in which they stand in the page
     * @param options how to convert them
     * @return their HTML; a faulty formula has an error there, and does not keep the others from being drawn
     * @throws ConversionException if no formula can be drawn, as when the preamble is faulty
     */
    public FormulaHtml convertFormulas(List<Formula> formulas, Options options) {
        options.requireCompatible();
        return pipeline.convertFormulas(folder, List.copyOf(formulas), options);
    }

    /** {@return the description of each family of DVI specials, by the name under which it can be ignored} */
    public SortedMap<String, String> specialFamilies() {
        return pipeline.specialFamilies(resolve(ConversionRequest.of(folder, Options.defaults()), ignored -> {}));
    }

    /**
     * Tells what this converter works with on this machine.
     *
     * @param options they may name the folder of TeX's programs
     * @return the toolchain
     * @throws ConversionException if that folder holds no TeX
     */
    public Toolchain toolchain(Options options) {
        return new Toolchain(pipeline.installation(folder, options).environment());
    }

    /** {@return this library's version} */
    public static String version() {
        return Resources.text(Converter.class, "version.txt").strip();
    }

    private ResolvedRequest resolve(ConversionRequest request, Consumer<Diagnostic> listener) {
        request.options().requireCompatible();
        String base = FileNames.base(request.input());
        OutputNames names = request.naming().isPresent()
                ? new CallerNames(request.naming().get(), folder)
                : (document, page) -> Path.of(base + (document.pageCount() == 1 ? "" : "-" + page) + ".svg");
        return new ResolvedRequest(
                folder, request.input(), request.name(), request.options(), names, listener, batches);
    }

    private List<ResolvedRequest> resolveSilently(List<ConversionRequest> requests) {
        List<ResolvedRequest> resolved = new ArrayList<>();
        for (ConversionRequest request : requests) {
            try {
                resolved.add(resolve(request, ignored -> {}));
            } catch (InvalidOptionException reportedLater) {
                // Its conversion meets the same fault.
            }
        }
        return resolved;
    }
}
