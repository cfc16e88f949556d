package dev.texsvg.read.tex;

import dev.texsvg.read.tex.TexProgram.Family;
import dev.texsvg.system.io.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The needs that a run of TeX has shown: by the files that it loaded and wrote, and by the notes of our setup. */
final class RunEvidence {
    private static final Pattern RAW_SPECIAL = Pattern.compile("dvisvgm:");
    private static final Pattern POSTSCRIPT_SPECIAL = Pattern.compile("\"|ps:|(?i:psfile|pdffile)|em:");

    /** Colours, links, font maps and tpic's lines, which xdvipdfmx reads and the other engines skip. */
    private static final Pattern DRIVER_SPECIAL =
            Pattern.compile("color |background |html:|pdf: ?(font)?map|(pa|ar|ia) ");

    private static final Pattern LUATEX_COMMAND =
            Pattern.compile("\\\\(directlua|luaexec|luadirect|luatex[a-z]*|ifluatex|ifluahbtex)\\b|engine_luatex");
    private static final Pattern XETEX_COMMAND = Pattern.compile("\\\\(XeTeX[a-z]+|ifxetex)\\b|engine_xetex");

    /** A font that is loaded by its name or its file, not by TeX's metrics, or a primitive of both engines. */
    private static final Pattern UNICODE_COMMAND =
            Pattern.compile("\\\\font\\s*\\\\\\w+\\s*=?\\s*[\"\\[]|\\\\(Umath[a-z]+|Uchar|iftutex)\\b");

    private static final Pattern ENGINE_TEST = Pattern.compile(
            "(?i)\\\\if(pdf|xe|lua|tu)tex|_if_engine_|\\\\if(x|defined)\\s*\\\\(directlua|xetex|luatex|umath)");

    private final TexRun run;
    private final TexProgram program;
    private final Workspace workspace;
    private final Map<Need, String> needs = new EnumMap<>(Need.class);

    private RunEvidence(TexRun run, TexProgram program, Workspace workspace) {
        this.run = run;
        this.program = program;
        this.workspace = workspace;
    }

    static Map<Need, String> of(
            TexRun run, Optional<TexError> error, TexProgram program, TexSource source, Workspace workspace) {
        RunEvidence evidence = new RunEvidence(run, program, workspace);
        evidence.readFiles();
        evidence.readNotes();
        if (!run.succeeded()) {
            evidence.readFailure(source, error);
        }
        return evidence.needs;
    }

    private void readFiles() {
        needs.putAll(FileNeeds.of(loadedNames()));
        Set<Path> written = run.files().outputs();
        if (program.writesPdf()) {
            if (written.contains(workspace.file(".dvi"))) {
                needs.put(Need.DVI_SPECIALS, "it makes TeX write DVI");
            }
        } else {
            // On this route the drivers are our own choice.
            needs.keySet().removeAll(Set.of(Need.SVG_DRIVER, Need.DVI_DRIVER));
            if (written.contains(workspace.file(".pdf"))) {
                needs.put(Need.PDF, "it makes TeX write PDF");
            }
        }
    }

    private void readNotes() {
        for (String special : run.log().notes(Note.SPECIAL)) {
            String reason = "it writes the special \"" + special + "...\"";
            if (RAW_SPECIAL.matcher(special).lookingAt()) {
                needs.putIfAbsent(Need.SVG_DRIVER, reason);
            } else if (POSTSCRIPT_SPECIAL.matcher(special).lookingAt()
                    || (program.family() != Family.XETEX
                            && DRIVER_SPECIAL.matcher(special).lookingAt())) {
                needs.putIfAbsent(Need.DVI_SPECIALS, reason);
            }
        }
        fromNote(Note.FIGURE, Need.DVI_SPECIALS, "it includes ");
        fromNote(Note.GAP, Need.PDF, "the DVI route cannot draw ");
        fromNote(Note.CHARACTER, Need.UNICODE_ENGINE, "it has the character ");
        fromNote(Note.OUTSIDE_PICTURES, Need.ONE_PAGE, "it has ");
        run.log().notes(Note.ENGINE_TEST).forEach(test -> fromCommands(test, "it insists on "));
    }

    /** A command of another engine may never be reached, so it counts only after a failure. */
    private void readFailure(TexSource source, Optional<TexError> error) {
        if (program.writesPdf() && loadedNames().contains("pstricks.tex")) {
            needs.putIfAbsent(Need.DVI_SPECIALS, "it loads PSTricks");
        }
        if (error.filter(found -> found.kind() == TexError.Kind.MISSING_FILE).isPresent()) {
            return;
        }
        Path failing = error.flatMap(TexError::file).map(workspace::resolve).orElse(null);
        fromUnguardedCommands(source.code(), "it uses ");
        for (Path file : run.files().inputs()) {
            if (file.equals(failing) && InstallAdvice.isPackageFile(file.toString())) {
                // A package that tests for an engine and then stops wants that engine.
                fromCommands(codeOf(file), file.getFileName() + " uses ");
            } else if (file.startsWith(workspace.sourceFolder()) && IncludedText.isText(file)) {
                fromUnguardedCommands(codeOf(file), file.getFileName() + " uses ");
            }
        }
    }

    /** A text that tests for its engine suits several, so its failure has another cause. */
    private void fromUnguardedCommands(String code, String phrase) {
        if (!ENGINE_TEST.matcher(code).find()) {
            fromCommands(code, phrase);
        }
    }

    private static String codeOf(Path file) {
        return Files.isRegularFile(file) ? TexSource.withoutComments(TextFile.read(file)) : "";
    }

    private void fromCommands(String code, String phrase) {
        Matcher lua = LUATEX_COMMAND.matcher(code);
        Matcher xetex = XETEX_COMMAND.matcher(code);
        Matcher either = UNICODE_COMMAND.matcher(code);
        boolean hasLua = lua.find();
        boolean hasXetex = xetex.find();
        if (hasLua) {
            needs.putIfAbsent(hasXetex ? Need.UNICODE_ENGINE : Need.LUATEX, phrase + lua.group());
        } else if (hasXetex) {
            needs.putIfAbsent(Need.XETEX, phrase + xetex.group());
        } else if (either.find()) {
            needs.putIfAbsent(Need.UNICODE_ENGINE, phrase + either.group());
        }
    }

    private void fromNote(Note note, Need need, String phrase) {
        run.log().notes(note).stream().findFirst().ifPresent(text -> needs.putIfAbsent(need, phrase + text));
    }

    private List<String> loadedNames() {
        return run.files().inputs().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
    }
}
