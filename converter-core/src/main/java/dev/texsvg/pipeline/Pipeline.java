package dev.texsvg.pipeline;

import dev.texsvg.ConversionException;
import dev.texsvg.font.FontCache;
import dev.texsvg.font.FontLibrary;
import dev.texsvg.input.Job;
import dev.texsvg.io.Environment;
import dev.texsvg.options.LimitOptions;
import dev.texsvg.options.Options;
import dev.texsvg.report.Reporter;
import dev.texsvg.special.SpecialHandler;
import dev.texsvg.special.Specials;
import dev.texsvg.tex.Typeset;
import dev.texsvg.tex.Typesetter;
import dev.texsvg.texmf.FileSearch;
import dev.texsvg.texmf.TexInstallation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens inputs. It holds what all of them share, and serves many threads. */
public final class Pipeline {
    private final TexInstallation installation;
    private final FontCache fonts = new FontCache();
    private @Nullable Typesetter typesetter;

    public Pipeline(Environment environment) {
        this.installation = new TexInstallation(environment);
    }

    /** Reads the figure's own flags, runs TeX if need be, and opens the document. */
    public Source open(Request request) {
        return Failures.at(request.name(), () -> {
            Path file = request.folder().resolve(request.file());
            FileSearch files = searchFor(file, request);
            checkSize(files.admit(file), request.options().limits());
            InputKind kind = InputKind.of(file, request.options().input());
            Options options = withOwnFlags(file, kind, request, files);
            if (kind != InputKind.TEX) {
                return new Source(job(file, options, files, request), kind, request.names(), null);
            }
            return openTypeset(typesetter().typeset(job(file, options, files, request)), options, files, request);
        });
    }

    /** The families of specials, for {@code --list-specials}. */
    public List<SpecialHandler> specialHandlers(Request request) {
        Job job = job(request.folder(), request.options(), searchFor(request.folder(), request), request);
        return Specials.families(job, request.names());
    }

    private Source openTypeset(Typeset typeset, Options options, FileSearch files, Request request) {
        boolean opened = false;
        try {
            Job job = job(typeset.output(), typeset.adjust(options), files.startingIn(typeset.folder()), request);
            checkSize(job.file(), options.limits());
            Source source = new Source(job, InputKind.of(job.file(), options.input()), request.names(), typeset);
            opened = true;
            return source;
        } finally {
            if (!opened) {
                typeset.close();
            }
        }
    }

    private FileSearch searchFor(Path file, Request request) {
        List<Path> readable = new ArrayList<>();
        for (Path folder : request.options().input().readableFolders()) {
            readable.add(request.folder().resolve(folder));
        }
        Path ownFolder = Objects.requireNonNullElse(file.getParent(), file);
        return new FileSearch(installation, List.of(ownFolder, request.folder()), readable);
    }

    private Job job(Path file, Options options, FileSearch files, Request request) {
        Reporter reporter = new Reporter(request.name(), options.input().lenient(), request.sink());
        return new Job(file, options, reporter, files, new FontLibrary(fonts, files, options, reporter));
    }

    private static Options withOwnFlags(Path file, InputKind kind, Request request, FileSearch files) {
        Options options = FigureFlags.fromComments(file, kind, request.name(), request.options());
        Path flags = FigureFlags.optionsFileOf(file);
        if (!Files.isRegularFile(flags)) {
            return options;
        }
        String name = FigureFlags.optionsFileOf(Path.of(request.name())).toString();
        return FigureFlags.fromFile(files.admit(flags), name, options);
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

    private synchronized Typesetter typesetter() {
        if (typesetter == null) {
            typesetter = new Typesetter(installation);
        }
        return typesetter;
    }
}
