package dev.texsvg.read.tex;

import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.system.io.FileContent;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;

/** A preamble, compiled into a format that TeX loads much faster than it reads the packages. */
final class PreambleFormat implements LoadedPreamble {

    /** TeX names a temporary file after it, and so takes no path. */
    private static final String NAME = "texsvg-preamble";

    private final byte[] bytes;
    private final TexRun dump;

    private final FileStamps stamps;

    private PreambleFormat(byte[] bytes, TexRun dump, Path sourceFolder) {
        this.bytes = bytes;
        this.dump = dump;
        this.stamps = new FileStamps(dump.files().inputs(), sourceFolder);
    }

    /** Gives nothing if the preamble fails, or does something that a format cannot remember. */
    static Optional<PreambleFormat> compile(TexInputText text, TexProgram program, Workspace workspace) {
        workspace.prepare();
        TexRun dump = workspace.run(text.dump(), "-ini", "&" + program.name());
        Path format = workspace.file(".fmt");
        Set<Path> harmless = Set.of(format, workspace.file(".log"));
        if (!dump.succeeded()
                || !Files.isRegularFile(format)
                || !harmless.containsAll(dump.files().outputs())
                || !dump.log().notes(Note.MEASURE).isEmpty()
                || !dump.log().notes(Note.VOLATILE).isEmpty()
                || !dump.log().missingCharacters().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new PreambleFormat(unpacked(FileContent.read(format)), dump, workspace.sourceFolder()));
    }

    /** Whether the files that it was made from are unchanged. */
    boolean isFresh() {
        return stamps.areUnchanged();
    }

    Set<Path> inputs() {
        return dump.files().inputs();
    }

    @Override
    public TexRun run(TexInputText text, Workspace workspace) {
        Path file = workspace.folder().resolve(NAME + ".fmt");
        if (!Files.exists(file)) {
            AtomicFile.write(file, bytes);
        }
        TexRun body = workspace.run(text.bodyAlone(), "-fmt=" + NAME);
        body.log().addNotesOf(dump.log());
        return new TexRun(body.process(), body.log(), body.files().after(dump.files()));
    }

    @Override
    public String description() {
        return "the preamble is loaded from a format";
    }

    /** TeX Live compresses formats, and reads a plain one as well, in a fraction of the time. */
    private static byte[] unpacked(byte[] format) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(format), 1 << 16)) {
            return in.readAllBytes();
        } catch (IOException notCompressed) {
            return format;
        }
    }
}
