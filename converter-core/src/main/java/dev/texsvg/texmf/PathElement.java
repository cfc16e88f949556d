package dev.texsvg.texmf;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One element of a search path: a folder, with its subfolders if it ends in {@code //}. */
final class PathElement {
    private final String folder;
    private final boolean recursive;

    /** What follows each {@code //}, as {@code /a/b/}; just a slash after the last one if any subfolder will do. */
    private final List<String> parts = new ArrayList<>();

    private final boolean databaseOnly;
    private final @Nullable FileDatabase database;
    private @Nullable Map<String, List<String>> listing;

    PathElement(String element, List<FileDatabase> databases) {
        databaseOnly = element.startsWith("!!");
        String path = element.substring(databaseOnly ? 2 : 0).replace(File.separatorChar, '/');
        int gap = path.indexOf("//", 1);
        recursive = gap >= 0;
        folder = withSlash(recursive ? path.substring(0, gap) : path);
        for (int next = gap; next >= 0; ) {
            int start = next;
            while (path.startsWith("/", start + 1)) {
                start++;
            }
            next = path.indexOf("//", start);
            parts.add(withSlash(path.substring(start, next < 0 ? path.length() : next)));
        }
        FileDatabase covering = null;
        for (FileDatabase candidate : databases) {
            covering = covering == null && candidate.covers(folder) ? candidate : covering;
        }
        database = covering;
    }

    static String withSlash(String folder) {
        return folder.endsWith("/") ? folder : folder + "/";
    }

    /** Whether this element is the working folder, which differs for each conversion, or the whole disk. */
    boolean isPlaceholder() {
        return folder.equals("/") || (folder.equals("./") && !recursive);
    }

    File folder() {
        return new File(folder);
    }

    /** The name may start with folders. */
    @Nullable
    File find(String name) {
        if (!recursive && database == null) {
            File direct = new File(folder, name);
            return !databaseOnly && direct.isFile() ? direct : null;
        }
        String fileName = name.substring(name.lastIndexOf('/') + 1);
        for (String candidate : foldersOf(fileName)) {
            String path = candidate + fileName;
            if (path.endsWith("/" + name)
                    && covers(path.substring(0, path.length() - name.length()))
                    && new File(path).isFile()) {
                return new File(path);
            }
        }
        return null;
    }

    /** Whether the element stands for that folder. In {@code fonts//public} any folders may lie between the two parts. */
    private boolean covers(String candidate) {
        if (!candidate.startsWith(folder) || !recursive) {
            return candidate.equals(folder);
        }
        int slash = folder.length() - 1;
        for (String part : parts.subList(0, parts.size() - 1)) {
            int found = candidate.indexOf(part, slash);
            if (found < 0) {
                return false;
            }
            slash = found + part.length() - 1;
        }
        return candidate.substring(slash).endsWith(parts.get(parts.size() - 1));
    }

    private List<String> foldersOf(String fileName) {
        if (database != null) {
            return database.foldersOf(fileName);
        }
        return databaseOnly ? List.of() : listing().getOrDefault(fileName, List.of());
    }

    private synchronized Map<String, List<String>> listing() {
        if (listing == null) {
            listing = new HashMap<>();
            list(folder, listing, new HashSet<>());
        }
        return listing;
    }

    private static void list(String folder, Map<String, List<String>> listing, Set<Path> visited) {
        String[] names = new File(folder).list();
        if (names == null || !visited.add(RealPath.of(Path.of(folder)))) {
            return;
        }
        Arrays.sort(names);
        List<String> subfolders = new ArrayList<>();
        for (String name : names) {
            if (!new File(folder, name).isDirectory()) {
                listing.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(folder);
            } else if (!name.startsWith(".")) {
                subfolders.add(folder + name + "/");
            }
        }
        for (String subfolder : subfolders) {
            list(subfolder, listing, visited);
        }
    }
}
