package dev.texsvg.read.tex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.read.Job;
import dev.texsvg.system.io.Environment;
import dev.texsvg.system.io.FileContent;
import dev.texsvg.system.io.FileNames;
import dev.texsvg.system.process.ChildProcess;
import dev.texsvg.system.process.ScratchFolder;
import dev.texsvg.texmf.RealPath;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The scratch folder of one source, and the runs of TeX in it. TeX starts in the source's folder, so that every
 * relative name means what it does to the author, but writes here and looks here first. With shell escape it starts
 * here, in a {@link FolderMirror}.
 */
final class Workspace implements AutoCloseable {

    static final String SETUP = "texsvg-setup.tex";
    static final String CONFIGURED_PREAMBLE = "texsvg-preamble.tex";
    static final String SOURCE = "texsvg-source.tex";

    /** One name for all figures, since packages keep the job's name and a format would carry it to another. */
    private static final String COMMON_JOB = "texsvg-figure";

    /** TeX tries {@code ../name} from its output folder first, which must not reach other people's temporary files. */
    private static final String DEPTH = "_/_/_/_/tex";

    private static final List<String> OWN_SUFFIXES =
            List.of(".aux", ".log", ".fls", ".pdf", ".dvi", ".xdv", ".toc", ".nav", ".snm", ".out");

    private final Job job;
    private final TexProgram program;
    private final Charset charset;
    private final Environment environment;
    private final boolean shellEscape;
    private final TexCommand command;
    private final Path sourceFolder;
    private final String jobName;
    private final ScratchFolder scratch;
    private final Path folder;
    private boolean hidesBitmapFonts;

    Workspace(Job job, TexProgram program, TexSource source) {
        this.job = job;
        this.program = program;
        this.hidesBitmapFonts = program.readsFontMap();
        this.charset = source.charset();
        this.environment = job.files().installation().environment();
        this.shellEscape = job.options().tex().shellEscape();
        this.command = TexCommand.of(program, environment);
        this.sourceFolder = Objects.requireNonNull(job.file().toAbsolutePath().getParent());
        this.jobName = source.usesJobName() ? stem(job.file()) : COMMON_JOB;
        this.scratch = ScratchFolder.create(
                job.options().input().scratchFolder(), job.options().input().keep());
        this.folder = scratch.path().resolve(DEPTH);
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            scratch.close();
            throw FileContent.failure("make", folder, failure);
        }
    }

    Path folder() {
        return folder;
    }

    /** Makes a folder beside this one's, for what is to last longer. */
    ScratchFolder newScratchFolder() {
        return ScratchFolder.create(job.options().input().scratchFolder(), false);
    }

    Path sourceFolder() {
        return sourceFolder;
    }

    boolean holds(Path file) {
        return file.normalize().startsWith(scratch.path());
    }

    TexCommand command() {
        return command;
    }

    Environment environment() {
        return environment;
    }

    /** Whether its entries may be links to the author's files, which must not be written through. */
    boolean isMirror() {
        return shellEscape;
    }

    /** The file that a program which was started here means by a name. */
    Path resolve(Path name) {
        Path file = startFolder().resolve(name);
        Path plain = file.normalize();
        // After a symbolic link, ".." does not lead where the name suggests.
        boolean mayPassLink = isMirror() ? holds(file) : name.toString().contains("..");
        if (!mayPassLink || !Files.exists(file)) {
            return plain;
        }
        Path real = RealPath.of(file);
        return !isMirror() && real.equals(RealPath.of(plain)) ? plain : real;
    }

    /** Whether a text from TeX's log is the name of a file. */
    boolean hasFile(String name) {
        return new File(name).isAbsolute()
                ? new File(name).isFile()
                : new File(sourceFolder.toFile(), name).isFile() || new File(folder.toFile(), name).isFile();
    }

    /** One of the job's own files, such as its {@code .log}. */
    Path file(String suffix) {
        return folder.resolve(jobName + suffix);
    }

    /** Writes what every run reads, and an empty {@code .aux} file that hides one left beside the source. */
    void prepare() {
        write(SETUP, TexSetup.of(program).getBytes(UTF_8));
        write(CONFIGURED_PREAMBLE, job.options().tex().preamble());
        write(jobName + ".aux", "");
        if (shellEscape) {
            List<Path> own = OWN_SUFFIXES.stream().map(this::file).toList();
            FolderMirror.fill(folder, sourceFolder, scratch.path(), own::contains);
        }
    }

    /** For a source that takes a font out of the map itself. Returns whether they were hidden so far. */
    boolean allowBitmapFonts() {
        boolean hidden = hidesBitmapFonts;
        hidesBitmapFonts = false;
        return hidden;
    }

    /** Runs TeX once on the text. */
    TexRun run(String text, String... arguments) {
        return finish(begin(text, arguments), "");
    }

    /** Starts TeX on the text. */
    ChildProcess begin(String text, String... arguments) {
        write(SOURCE, text);
        delete(file(".log"));
        delete(file(".fls"));
        List<String> words = command.words(environment.platform().withSlashes(folder.toString()), jobName, shellEscape);
        words.addAll(List.of(arguments));
        words.add(SOURCE);
        return start(words, hidesBitmapFonts ? TexVariables.withoutBitmapFonts(folder) : Map.of());
    }

    /** Gives a TeX that was begun here its input, and waits for its end. */
    TexRun finish(ChildProcess tex, String input) {
        ChildProcess.Result result = tex.finish(input);
        for (String suffix : List.of(".log", ".fls")) {
            // A program that cannot start, as when its format is missing, writes neither.
            if (!Files.exists(file(suffix))) {
                write(jobName + suffix, "");
            }
        }
        return new TexRun(result, TexLog.read(file(".log"), command.breaksLogLines()), recordedFiles());
    }

    /** What TeX has read and written so far. */
    RecordedFiles recordedFiles() {
        return RecordedFiles.read(file(".fls"), this);
    }

    /** Starts a program of the TeX installation, with further environment variables. */
    ChildProcess start(List<String> words, Map<String, String> variables) {
        return ChildProcess.start(
                words,
                startFolder(),
                TexVariables.of(environment, folder, shellEscape).with(variables),
                job.options().limits().texSeconds());
    }

    /** Writes a file for TeX to read, in the source's encoding. */
    void write(String name, String text) {
        write(name, text.getBytes(charset));
    }

    /** A file that is overwritten or renamed would be forced out to the disk, and these live for a moment. */
    void write(String name, byte[] bytes) {
        Path file = folder.resolve(name);
        delete(file);
        try {
            Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            throw FileContent.failure("write", file, failure);
        }
    }

    @Override
    public void close() {
        scratch.close();
    }

    private Path startFolder() {
        return isMirror() ? folder : sourceFolder;
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw FileContent.failure("delete", file, failure);
        }
    }

    private static String stem(Path file) {
        return FileNames.base(file).replaceAll("^\\.|[\"$~]", "_");
    }
}
