package dev.texsvg.texmf;

import dev.texsvg.system.io.Environment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The user's TeX installation, as it is at the first search. Safe for many threads; slow work waits until a file is
 * asked for.
 */
public final class TexInstallation {
    private final Environment environment;
    private final Map<String, Optional<Path>> found = new ConcurrentHashMap<>();
    private final Set<Path> namedByKpsewhich = ConcurrentHashMap.newKeySet();
    private final Map<Path, Path> resolvedFolders = new ConcurrentHashMap<>();
    private @Nullable TexTrees trees;
    private @Nullable Kpsewhich kpsewhich;
    private @Nullable List<Path> realFolders;

    public TexInstallation(Environment environment) {
        this.environment = environment;
    }

    public Environment environment() {
        return environment;
    }

    /**
     * Looks for a relative name without {@code ..}.
     *
     * @param thorough whether a miss is worth a process
     */
    Optional<Path> find(String name, FileKind kind, boolean thorough) {
        TexTrees known = trees();
        String key = kind.name() + "/" + name;
        Optional<Path> file = found.get(key);
        if (file == null) {
            file = known.find(name, kind);
            found.put(key, file);
        }
        if (file.isEmpty() && kpsewhich != null && (thorough || !known.isConfigured())) {
            file = kpsewhich.find(name, kind);
            if (file.isPresent() && !isWithin(file.get(), known.searchedFolders())) {
                namedByKpsewhich.add(file.get());
            }
        }
        return file;
    }

    /** Whether the path, as written, lies in a tree or a font folder. */
    boolean lists(Path file) {
        return isWithin(file, trees().roots()) || namedByKpsewhich.contains(file);
    }

    /** Whether a path without links lies in a tree, a font folder or a folder of a search path. */
    boolean holds(Path realFile) {
        return isWithin(realFile, realFolders());
    }

    /** A folder of the installation, with its links resolved. */
    Path realFolder(Path folder) {
        Path real = resolvedFolders.get(folder);
        if (real == null) {
            real = RealPath.of(folder);
            resolvedFolders.put(folder, real);
        }
        return real;
    }

    static boolean isWithin(Path file, List<Path> folders) {
        for (Path folder : folders) {
            if (file.startsWith(folder)) {
                return true;
            }
        }
        return false;
    }

    private synchronized List<Path> realFolders() {
        if (realFolders == null) {
            List<Path> folders = new ArrayList<>(trees().roots());
            folders.addAll(trees().searchedFolders());
            realFolders = folders.stream().distinct().map(RealPath::of).toList();
        }
        return realFolders;
    }

    private synchronized TexTrees trees() {
        if (trees == null) {
            Path program = environment.findProgram("kpsewhich").orElse(null);
            kpsewhich = program == null ? null : new Kpsewhich(program, environment);
            trees = new TexTrees(environment, program, kpsewhich == null ? List::of : kpsewhich::trees);
        }
        return trees;
    }
}
