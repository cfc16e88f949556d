package dev.texsvg.pipeline;

import dev.texsvg.ConversionException;
import dev.texsvg.Formula;
import dev.texsvg.FormulaHtml;
import dev.texsvg.SourceFiles;
import dev.texsvg.font.FontCache;
import dev.texsvg.font.FontLibrary;
import dev.texsvg.options.LimitOptions;
import dev.texsvg.options.Options;
import dev.texsvg.options.TexOptions.Engine;
import dev.texsvg.page.Color;
import dev.texsvg.read.Document;
import dev.texsvg.read.Job;
import dev.texsvg.read.OutputNames;
import dev.texsvg.read.SinglePage;
import dev.texsvg.read.formula.MathJax;
import dev.texsvg.read.special.SpecialHandler;
import dev.texsvg.read.special.Specials;
import dev.texsvg.read.tex.Batches;
import dev.texsvg.read.tex.TexOutput;
import dev.texsvg.read.tex.TexSource;
import dev.texsvg.read.tex.Typesetter;
import dev.texsvg.svg.GlyphPathCache;
import dev.texsvg.system.io.Environment;
import dev.texsvg.system.report.Reporter;
import dev.texsvg.texmf.FileSearch;
import dev.texsvg.texmf.TexFolders;
import dev.texsvg.texmf.TexInstallation;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens inputs. It holds what all of them share, and serves many threads. */
public final class Pipeline {
    /** An input whose own flags have been read, and whose kind is known. */
    private record InspectedInput(Job job, InputKind kind) {}

    /** For a folder of frames that does not say how fast they run. */
    private static final double DEFAULT_FPS = 12;

    private final Environment environment;
    private final Map<Optional<Path>, TexInstallation> installations = new ConcurrentHashMap<>();
    private final FontCache fonts = new FontCache();
    private final GlyphPathCache glyphPaths = new GlyphPathCache();
    private @Nullable Typesetter typesetter;
    private @Nullable MathJax mathJax;

    public Pipeline(Environment environment) {
        this.environment = environment;
    }

    /** The installation that the options choose, whose folder may be relative to the working folder. */
    public TexInstallation installation(Path folder, Options options) {
        Optional<Path> chosen = options.tex().programFolder().map(folder::resolve);
        TexInstallation known = installations.get(chosen);
        if (known == null) {
            known = new TexInstallation(TexFolders.withTex(environment, chosen));
            installations.put(chosen, known);
        }
        return known;
    }

    /** Reads the figure's own flags, runs TeX if need be, and opens the document. */
    public OpenedInput open(ResolvedRequest request) {
        return Failures.at(request.name(), () -> {
            InspectedInput input = inspect(request);
            Job job = input.job();
            if (input.kind() == InputKind.FRAME_FOLDER) {
                return openFolder(job, request);
            }
            return job.options().animation().fps().isPresent()
                    ? animation(job, List.of(request), request.names())
                    : openDocument(input, request);
        });
    }

    /** Opens several inputs as the frames of one animation, which takes its name and flags from the first. */
    public OpenedInput openFrames(List<ResolvedRequest> frames) {
        ResolvedRequest first = frames.get(0);
        return Failures.at(first.name(), () -> animation(inspect(first).job(), frames, first.names()));
    }

    /** The batches in which the sources among these inputs can be typeset, if there are several sources. */
    public Optional<Batches> batchesOf(List<ResolvedRequest> requests) {
        int sources = 0;
        for (ResolvedRequest request : requests) {
            sources += SourceFiles.isTex(request.file()) ? 1 : 0;
        }
        return sources > 1 ? Optional.of(typesetter().batchesOf(texJobs(requests))) : Optional.empty();
    }

    /** Keeps TeX waiting with the preambles of these inputs, and of no others. */
    public void standBy(List<ResolvedRequest> requests) {
        typesetter().standBy(texJobs(requests).toList());
    }

    /** Converts the formulas of a web page, with MathJax unless the options name another engine. */
    public FormulaHtml convertFormulas(Path folder, List<Formula> formulas, Options options) {
        return Failures.at("", () -> {
            if (options.tex().engine().orElse(Engine.MATHJAX) != Engine.MATHJAX) {
                return new TexFormulas(request -> openDocument(inspect(request), request), folder, formulas, options)
                        .convert();
            }
            return new InlineFormulas(formulas, mathJax().typeset(formulas, Color.CURRENT, options), options, Set.of());
        });
    }

    /** The description of each family of specials, by its name. */
    public SortedMap<String, String> specialFamilies(ResolvedRequest request) {
        Job job = job(request.folder(), request.options(), searchFor(request.folder(), request), request);
        SortedMap<String, String> families = new TreeMap<>();
        for (SpecialHandler handler : Specials.families(job)) {
            families.put(handler.name(), handler.description());
        }
        return families;
    }

    private Stream<Job> texJobs(List<ResolvedRequest> requests) {
        return requests.stream()
                .filter(request -> SourceFiles.isTex(request.file()))
                .flatMap(request -> {
                    try {
                        return Stream.of(inspect(request))
                                .filter(input -> input.kind() == InputKind.TEX)
                                .map(InspectedInput::job);
                    } catch (ConversionException reportedLater) {
                        return Stream.empty();
                    }
                });
    }

    private OpenedInput openFolder(Job folder, ResolvedRequest request) {
        Options options = folder.options();
        Options animated = options.animation().fps().isPresent()
                ? options
                : options.with(options.animation().withFps(DEFAULT_FPS));
        List<ResolvedRequest> frames = new ArrayList<>();
        for (String name : FrameFolder.namesIn(folder.file(), folder.reporter())) {
            frames.add(request.forFile(folder.file().resolve(name), request.name() + File.separator + name, animated));
        }
        return animation(job(folder.file(), animated, folder.files(), request), frames, request.names());
    }

    private OpenedInput animation(Job job, List<ResolvedRequest> frames, OutputNames names) {
        List<Supplier<OpenedDocument>> inputs = new ArrayList<>();
        for (ResolvedRequest frame : frames) {
            ResolvedRequest inOneFile = frame.withNames((document, page) -> names.fileOf(SinglePage.BLANK, 1));
            inputs.add(() -> Failures.at(frame.name(), () -> openDocument(inspect(inOneFile), inOneFile)));
        }
        return new OpenedAnimation(job, names, inputs);
    }

    private OpenedDocument openDocument(InspectedInput input, ResolvedRequest request) {
        Job job = input.job();
        InputKind kind = input.kind();
        if (kind != InputKind.TEX) {
            return new OpenedDocument(job, kind, request.names(), null, glyphPaths);
        }
        TexSource source = TexSource.read(job.file());
        Optional<Batches.Opened> batched =
                request.batches().flatMap(batches -> batches.open(job, source, () -> bytesAlone(job, source, request)));
        if (batched.isPresent()) {
            Batches.Opened opened = batched.get();
            return new OpenedDocument(opened.job(), kind, opened::document, request.names(), null, glyphPaths);
        }
        Optional<Document> formula = MathJaxChoice.open(job, source, this::mathJax);
        return formula.isPresent()
                ? new OpenedDocument(job, kind, formula::get, request.names(), null, glyphPaths)
                : typesetAlone(job, source, request);
    }

    private Optional<byte[]> bytesAlone(Job job, TexSource source, ResolvedRequest request) {
        try (OpenedDocument alone = typesetAlone(job, source, request)) {
            return alone.names().document().sourceOf(1);
        }
    }

    private OpenedDocument typesetAlone(Job job, TexSource source, ResolvedRequest request) {
        TexOutput typeset = typesetter().typeset(job, source);
        boolean opened = false;
        try {
            Job output = job(typeset.file(), typeset.options(), job.files().startingIn(typeset.folder()), request);
            checkSize(output.file(), output.options().limits());
            InputKind written = typeset.isPdf() ? InputKind.TEX_PDF : InputKind.DVI;
            OpenedDocument document = new OpenedDocument(output, written, request.names(), typeset, glyphPaths);
            opened = true;
            return document;
        } finally {
            if (!opened) {
                typeset.close();
            }
        }
    }

    private InspectedInput inspect(ResolvedRequest request) {
        Path file = request.folder().resolve(request.file());
        FileSearch files = searchFor(file, request);
        Options options = request.options();
        checkSize(file, options.limits());
        InputKind kind =
                Files.isDirectory(files.admit(file)) ? InputKind.FRAME_FOLDER : InputKind.of(file, options.input());
        options = FigureFlags.fromComments(file, kind, request.name(), options);
        Path flags = SourceFiles.optionsFileOf(file);
        if (Files.isRegularFile(flags)) {
            String name = SourceFiles.optionsFileOf(Path.of(request.name())).toString();
            options = FigureFlags.fromFile(files.admit(flags), name, options);
        }
        // The figure's own flags may set or unset --eps and --pdf.
        if (kind != InputKind.FRAME_FOLDER
                && InputKind.namedBy(options.input())
                        != InputKind.namedBy(request.options().input())) {
            kind = InputKind.of(file, options.input());
        }
        return new InspectedInput(job(file, options, files, request), kind);
    }

    private FileSearch searchFor(Path file, ResolvedRequest request) {
        List<Path> readable = new ArrayList<>();
        for (Path folder : request.options().input().readableFolders()) {
            readable.add(request.folder().resolve(folder));
        }
        List<Path> local =
                new ArrayList<>(List.of(Objects.requireNonNullElse(file.getParent(), file), request.folder()));
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            local.add(0, file);
        }
        return new FileSearch(installation(request.folder(), request.options()), local, readable);
    }

    private Job job(Path file, Options options, FileSearch files, ResolvedRequest request) {
        Reporter reporter = new Reporter(request.name(), options.input().lenient(), request.sink());
        return new Job(file, options, reporter, files, new FontLibrary(fonts, files, options, reporter));
    }

    private static void checkSize(Path file, LimitOptions limits) {
        if (!Files.exists(file)) {
            throw new ConversionException("there is no such file; check the name");
        }
        if (file.toFile().length() > limits.inputSize().bytes()) {
            throw new ConversionException(
                    "the file is larger than " + limits.inputSize() + "; split it, or raise --max-input");
        }
    }

    private synchronized MathJax mathJax() {
        if (mathJax == null) {
            mathJax = new MathJax();
        }
        return mathJax;
    }

    private synchronized Typesetter typesetter() {
        if (typesetter == null) {
            typesetter = new Typesetter();
        }
        return typesetter;
    }
}
