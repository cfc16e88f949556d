package dev.texsvg.texmf;

import dev.texsvg.system.io.Environment;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables of kpathsea: the environment's, then those of the {@code texmf.cnf} files. */
final class KpathseaVariables {
    /** The program whose settings in {@code texmf.cnf} apply to us, because we replace it. */
    private static final String PROGRAM = "dvisvgm";

    /** Where TeX Live and the systems that repackage it keep {@code texmf.cnf}, relative to their programs. */
    private static final String USUAL_PLACES = "$SELFAUTOPARENT;$SELFAUTOGRANDPARENT/texmf-local/web2c;"
            + "$SELFAUTOPARENT/texmf-dist/web2c;"
            + "$SELFAUTODIR/share/{texmf-local,texmf,texmf-dist,texlive/texmf-dist}/web2c";

    private static final String DEBIAN_PLACES = "/etc/texmf/web2c;/usr/local/share/texmf/web2c;";
    private static final int DEEPEST_EXPANSION = 20;

    private final Environment environment;
    private final List<Path> files = new ArrayList<>();
    private final List<TexmfCnf> configurations = new ArrayList<>();

    /** The variables that kpathsea sets itself. */
    private final Map<String, String> builtIn = new HashMap<>(Map.of("progname", PROGRAM));

    /** The values of variables that no file sets. */
    private final Map<String, String> defaults = new HashMap<>();

    /**
     * Reads the configuration that belongs to that {@code kpsewhich}, without running it.
     *
     * @param trees the value of {@code TEXMF} where no file gives one
     */
    KpathseaVariables(Environment environment, @Nullable Path kpsewhich, Supplier<List<String>> trees) {
        this.environment = environment;
        String places = kpsewhich == null ? "" : locate(kpsewhich);
        Set<Path> known = new HashSet<>();
        for (String folder : expand(withDefault(environment.get("TEXMFCNF").orElse(""), places))) {
            File file = new File(folder, "texmf.cnf");
            if (file.isAbsolute() && file.isFile() && file.canRead()) {
                files.add(file.toPath());
                // Debian links to its largest file from a second folder.
                if (known.add(RealPath.of(file.toPath()))) {
                    configurations.add(new TexmfCnf(file.toPath(), environment));
                }
            }
        }
        defaults.put("TEXMFHOME", "~/texmf");
        if (setting("TEXMF") == null) {
            defaults.put("TEXMF", "{" + String.join(",", trees.get()) + ",$TEXMFHOME}");
        }
    }

    /** The {@code texmf.cnf} files that were read. */
    List<Path> files() {
        return files;
    }

    /** The elements of the search path for a kind of file. */
    List<String> searchPath(FileKind kind) {
        String configured = null;
        String chosen = null;
        for (String variable : kind.variables()) {
            configured = configured == null ? setting(variable) : configured;
            chosen = chosen == null ? fromEnvironment(variable) : chosen;
        }
        return expand(withDefault(chosen == null ? "" : chosen, configured == null ? kind.standardPath() : configured));
    }

    /** The elements of a path, with variables, braces and {@code ~} expanded. Unset variables leave no element. */
    List<String> expand(String path) {
        List<String> elements = new ArrayList<>();
        for (String element : BraceExpansion.expand(substitute(path, 0))) {
            int start = element.startsWith("!!") ? 2 : 0;
            if (element.startsWith("~/", start) || element.substring(start).equals("~")) {
                elements.add(element.substring(0, start) + environment.home() + element.substring(start + 1));
            } else if (!element.isEmpty() && element.indexOf('$') < 0) {
                elements.add(element);
            }
        }
        return elements;
    }

    private String locate(Path kpsewhich) {
        File folder = RealPath.of(kpsewhich).toFile();
        for (String name : List.of("SELFAUTOLOC", "SELFAUTODIR", "SELFAUTOPARENT", "SELFAUTOGRANDPARENT")) {
            folder = folder.getParentFile() == null ? folder : folder.getParentFile();
            builtIn.put(name, folder.getPath().replace(File.separatorChar, '/'));
        }
        return "/usr/bin".equals(builtIn.get("SELFAUTOLOC")) ? DEBIAN_PLACES + USUAL_PLACES : USUAL_PLACES;
    }

    /** An empty element, as in {@code TEXINPUTS=figures:}, stands for the path that would apply otherwise. */
    private static String withDefault(String path, String otherwise) {
        String elements = path.replace(File.pathSeparatorChar, ';');
        // Only one is filled: the first, or else the last, or else one in between.
        if (elements.isEmpty() || elements.startsWith(";")) {
            return otherwise + elements;
        }
        int gap = elements.endsWith(";") ? elements.length() - 1 : elements.indexOf(";;");
        return gap < 0 ? path : elements.substring(0, gap + 1) + otherwise + elements.substring(gap + 1);
    }

    /** The first definition wins, but one for this program beats a general one. */
    private @Nullable String setting(String name) {
        String general = builtIn.get(name);
        for (TexmfCnf configuration : configurations) {
            for (TexmfCnf.Definition definition : configuration.definitionsOf(name)) {
                if (definition.program().equals(PROGRAM)) {
                    return definition.value();
                } else if (general == null && definition.program().isEmpty()) {
                    general = definition.value();
                }
            }
        }
        return general == null ? defaults.get(name) : general;
    }

    private @Nullable String fromEnvironment(String name) {
        for (String spelling : List.of(name + "." + PROGRAM, name + "_" + PROGRAM, name)) {
            Optional<String> value = environment.get(spelling);
            if (value.isPresent()) {
                return value.get();
            }
        }
        return null;
    }

    private String substitute(String text, int depth) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (int dollar = text.indexOf('$'); dollar >= 0; dollar = text.indexOf('$', done)) {
            boolean braced = text.startsWith("{", dollar + 1);
            int start = dollar + (braced ? 2 : 1);
            int end = start;
            while (end < text.length() && (braced ? text.charAt(end) != '}' : isOfName(text.charAt(end)))) {
                end++;
            }
            String name = text.substring(start, end);
            String value = fromEnvironment(name);
            value = value == null ? setting(name) : value;
            result.append(text, done, dollar);
            boolean circular = depth > DEEPEST_EXPANSION || (value != null && refersTo(value, name));
            result.append(value == null || circular ? "$" : substitute(value, depth + 1));
            done = braced && text.startsWith("}", end) ? end + 1 : end;
        }
        return result.append(text, done, text.length()).toString();
    }

    private static boolean isOfName(char letter) {
        return Character.isLetterOrDigit(letter) || letter == '_';
    }

    private static boolean refersTo(String value, String name) {
        return value.contains("${" + name + "}") || value.contains("$" + name + "/") || value.endsWith("$" + name);
    }
}
