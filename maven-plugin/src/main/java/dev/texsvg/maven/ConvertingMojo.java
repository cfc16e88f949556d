package dev.texsvg.maven;

import dev.texsvg.Converter;
import dev.texsvg.InvalidOptionException;
import dev.texsvg.maven.figures.BuildSetup;
import dev.texsvg.maven.figures.FigureBuild;
import dev.texsvg.maven.figures.ProjectOptions;
import dev.texsvg.maven.figures.SourceScanner;
import dev.texsvg.maven.figures.SourceStatus;
import dev.texsvg.maven.model.ModuleLayout;
import dev.texsvg.maven.store.FigureCache;
import dev.texsvg.maven.store.FrozenFigures;
import dev.texsvg.options.AnimationOptions;
import dev.texsvg.options.BoxOptions;
import dev.texsvg.options.FontOptions;
import dev.texsvg.options.GraphicsOptions;
import dev.texsvg.options.InputOptions;
import dev.texsvg.options.LimitOptions;
import dev.texsvg.options.MediaOptions;
import dev.texsvg.options.OptionGroup;
import dev.texsvg.options.Options;
import dev.texsvg.options.OutputOptions;
import dev.texsvg.options.PageOptions;
import dev.texsvg.options.SpecialOptions;
import dev.texsvg.options.TexOptions;
import dev.texsvg.options.TransformOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The parameters of the goals that convert, and the one place where they become options. */
abstract class ConvertingMojo extends TexsvgMojo {

    /** The folder of the figures' sources. */
    @Parameter(property = "texsvg.sourceDirectory", defaultValue = "${project.basedir}/src/site/figures")
    private File sourceDirectory;

    /** The folder of the frozen figures. */
    @Parameter(property = "texsvg.frozenDirectory", defaultValue = "${project.basedir}/src/site/frozen")
    private File frozenDirectory;

    /** Patterns of the sources to convert; by default all. A .tikz, .pgf or .ltx file needs a pattern that names its suffix. */
    @Parameter(property = "texsvg.includes")
    private List<String> includes = List.of();

    /** Patterns of the sources to leave out. */
    @Parameter(property = "texsvg.excludes")
    private List<String> excludes = List.of();

    /** Options as the command takes them, such as <code>--zoom=2 --lenient</code>. They win over the groups. */
    @Parameter(property = "texsvg.options")
    private @Nullable String options;

    /** The folder of the cache of results; by default <code>texsvg</code> in the user's cache folder. */
    @Parameter(property = "texsvg.cacheDirectory")
    private @Nullable File cacheDirectory;

    /** The size of the cache, in megabytes. */
    @Parameter(property = "texsvg.cacheMegabytes", defaultValue = "500")
    private long cacheMegabytes;

    /** How many sources are converted at a time; 0 means one for each core. */
    @Parameter(property = "texsvg.threads", defaultValue = "0")
    private int threads;

    /** The kind of input, and what it may read. */
    @Parameter
    private InputOptions input = ProjectOptions.DEFAULTS.input();

    /** Which pages are converted. */
    @Parameter
    private PageOptions pages = ProjectOptions.DEFAULTS.pages();

    /** Which part of a page is shown. */
    @Parameter
    private BoxOptions box = ProjectOptions.DEFAULTS.box();

    /** How a page is moved and sized. */
    @Parameter
    private TransformOptions transform = ProjectOptions.DEFAULTS.transform();

    /** How fonts are found and written. */
    @Parameter
    private FontOptions fonts = ProjectOptions.DEFAULTS.fonts();

    /** How DVI specials are treated. */
    @Parameter
    private SpecialOptions specials = ProjectOptions.DEFAULTS.specials();

    /** How clips, shadings and bitmaps are drawn. */
    @Parameter
    private GraphicsOptions graphics = ProjectOptions.DEFAULTS.graphics();

    /** What happens to images, video and audio. */
    @Parameter
    private MediaOptions media = ProjectOptions.DEFAULTS.media();

    /** How pages become an animation. */
    @Parameter
    private AnimationOptions animation = ProjectOptions.DEFAULTS.animation();

    /** The form of the SVG. */
    @Parameter
    private OutputOptions output = ProjectOptions.DEFAULTS.output();

    /** How TeX is run. */
    @Parameter
    private TexOptions tex = ProjectOptions.DEFAULTS.tex();

    /** Bounds on time, memory and size. */
    @Parameter
    private LimitOptions limits = ProjectOptions.DEFAULTS.limits();

    /** SVG files in the output folders are no sources, nor are those that are frozen or in the build folder. */
    final BuildSetup setup(Path... outputFolders) {
        List<Path> generated = new ArrayList<>(List.of(outputFolders));
        generated.add(frozenDirectory.toPath().normalize());
        generated.add(Path.of(project().getBuild().getDirectory()));
        ModuleLayout layout = new ModuleLayout(root(), project().getBasedir().toPath(), sourceDirectory.toPath());
        Converter converter = Converter.create();
        Path cache = cacheDirectory == null
                ? converter.toolchain(Options.defaults()).cacheFolder()
                : cacheDirectory.toPath();
        return new BuildSetup(
                layout,
                new SourceScanner(layout.sources(), includes, excludes, generated),
                conversionOptions(),
                converter,
                new FigureCache(cache, cacheMegabytes << 20),
                new FrozenFigures(frozenDirectory.toPath(), layout),
                workFolder(),
                threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
    }

    /** Brings the figures up to date and logs what happens. The caller decides whether a failed source fails the build. */
    final List<SourceStatus> build(FigureBuild build, ModuleLayout layout) {
        BuildLog log = new BuildLog(getLog());
        List<SourceStatus> statuses = build.run(log::report);
        log.summarize(statuses, layout);
        return statuses;
    }

    private Options conversionOptions() {
        Options configured = ProjectOptions.DEFAULTS;
        for (OptionGroup group : List.of(
                input, pages, box, transform, fonts, specials, graphics, media, animation, output, tex, limits)) {
            configured = configured.with(group);
        }
        try {
            configured = configured.withFlagLine(options == null ? "" : options);
        } catch (InvalidOptionException invalid) {
            throw invalid.at("texsvg.options");
        }
        // A build whose figures are all frozen or cached would never ask the converter.
        configured.requireCompatible();
        return configured;
    }

    /** The folder of the highest parent that this module lies in, so that modules can share a preamble. */
    private Path root() {
        Path root = project().getBasedir().toPath().normalize();
        for (MavenProject parent = project().getParent(); parent != null; parent = parent.getParent()) {
            if (parent.getBasedir() != null
                    && root.startsWith(parent.getBasedir().toPath().normalize())) {
                root = parent.getBasedir().toPath().normalize();
            }
        }
        return root;
    }
}
