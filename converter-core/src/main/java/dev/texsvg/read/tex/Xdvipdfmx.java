package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.read.Job;
import dev.texsvg.system.process.ChildProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes the PDF of XeTeX's output, as XeTeX itself would have it made. */
final class Xdvipdfmx {
    static final String NAME = "xdvipdfmx";

    /** The program keeps no list of the files that it reads, but kpathsea traces them at this level of debugging. */
    private static final String TRACE_LEVEL = "4";

    private static final String TRACE = "kdebug:";
    private static final Pattern OPENED = Pattern.compile(TRACE + "fopen\\((.*), r[b+]*\\) => (?:0x)?0*[1-9a-fA-F]");

    /** Its other warnings are of what no figure shows, such as an annotation beyond the paper. */
    private static final Pattern WARNING = Pattern.compile("dvipdfmx:warning: (.*(?:special|[Gg]lyph|image).*)");

    private Xdvipdfmx() {}

    static Path convert(Path xdv, Job job, Workspace workspace) {
        Path program =
                job.files().installation().environment().findProgram(NAME).orElseThrow();
        Path pdf = workspace.file(".pdf");
        String input = workspace.environment().platform().withSlashes(xdv.toString());
        // An empty -D keeps it from starting Ghostscript: PostScript takes the other route.
        List<String> words = workspace.command().distribution().command(program);
        words.addAll(List.of("-E", "-z1", "-D", "", "-o", pdf.toString(), input));
        ChildProcess.Result result = workspace
                .start(
                        words,
                        Map.of(
                                "KPATHSEA_DEBUG",
                                TRACE_LEVEL,
                                "TMPDIR",
                                workspace.folder().toString()))
                .finish("");
        admitFilesRead(result.err(), input, job, workspace);
        String said = result.err().replaceAll(TRACE + ".*\\R", "");
        if (result.status() != 0) {
            throw new ConversionException(TexErrorMessage.ofProgram(NAME, result.status(), said));
        }
        WARNING.matcher(said).results().forEach(warning -> job.reporter().warn(NAME + " says: " + warning.group(1)));
        return pdf;
    }

    /** Before the XDV file it opens only its own settings, and after it whatever the specials name. */
    private static void admitFilesRead(String trace, String xdv, Job job, Workspace workspace) {
        List<String> names =
                OPENED.matcher(trace).results().map(opened -> opened.group(1)).toList();
        int start = names.indexOf(xdv);
        if (start < 0 && !names.isEmpty()) {
            throw new ConversionException(
                    NAME + " prints too much to learn which files it has read; mend what it warns of when run by hand");
        }
        for (String name : names.subList(start + 1, names.size())) {
            RecordedFiles.input(name, workspace).ifPresent(job.files()::admit);
        }
    }
}
