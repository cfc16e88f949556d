package dev.texsvg.read.tex;

import dev.texsvg.system.io.AtomicFile;
import dev.texsvg.system.process.ScratchFolder;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * A preamble, compiled into a format that TeX loads much faster than it reads the packages. Its file is removed
 * when nothing refers to it any more, or the JVM exits.
 */
final class PreambleFormat implements LoadedPreamble {
    /** TeX names a temporary file after it, and so takes no path. */
    private static final String NAME = "texsvg-preamble";

    private static final Cleaner CLEANER = Cleaner.create();

    private final Path file;
    private final TexRun dump;
    private final FileStamps stamps;

    private PreambleFormat(Path written, TexRun dump, Workspace workspace) {
        ScratchFolder folder = workspace.newScratchFolder();
        CLEANER.register(this, folder::close);
        this.file = folder.path().resolve(NAME + ".fmt");
        this.dump = dump;
        this.stamps = new FileStamps(dump.files().inputs(), workspace.sourceFolder());
        unpack(written, file);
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
        return Optional.of(new PreambleFormat(format, dump, workspace));
    }

    /** Whether the files that it was made from are unchanged. */
    boolean isFresh() {
        return Files.exists(file) && stamps.areUnchanged();
    }

    Set<Path> inputs() {
        return dump.files().inputs();
    }

    @Override
    public TexRun run(TexInputText text, Workspace workspace) {
        provide(workspace.folder().resolve(NAME + ".fmt"));
        TexRun body = workspace.run(text.bodyAlone(), "-fmt=" + NAME);
        body.log().addNotesOf(dump.log());
        return new TexRun(body.process(), body.log(), body.files().after(dump.files()));
    }

    @Override
    public String description() {
        return "the preamble is loaded from a format";
    }

    /** A link, since writing and deleting twenty megabytes would take a tenth of a figure's time. */
    private void provide(Path copy) {
        if (Files.exists(copy)) {
            return;
        }
        try {
            Files.createLink(copy, file);
        } catch (IOException | UnsupportedOperationException onAnotherDisk) {
            AtomicFile.write(copy, out -> Files.copy(file, out));
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    /** TeX Live compresses formats, and reads a plain one as well, in a fraction of the time. */
    private static void unpack(Path format, Path plain) {
        AtomicFile.write(plain, out -> {
            try (InputStream packed = Files.newInputStream(format);
                    InputStream in = new GZIPInputStream(packed, 1 << 16)) {
                // Larger blocks than transferTo's take half the time.
                byte[] block = new byte[1 << 20];
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                    out.write(block, 0, count);
                }
            } catch (ZipException notCompressed) {
                Files.copy(format, out);
            }
        });
    }
}
