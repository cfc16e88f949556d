package dev.texsvg.system.io;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The environment variables that a converter sees and hands to the programs that it starts. */
public record Environment(Map<String, String> variables, Platform platform) {
    public Environment(Map<String, String> variables) {
        this(variables, Platform.current());
    }

    public static Environment ofProcess() {
        return new Environment(System.getenv());
    }

    public static boolean isWindows() {
        return Platform.current() == Platform.WINDOWS;
    }

    /** The variable's value; an empty one counts as unset. */
    public Optional<String> get(String name) {
        String value = variables.get(spellingOf(name));
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** These variables with others added or replaced. */
    public Environment with(Map<String, String> changes) {
        Map<String, String> all = new HashMap<>(variables);
        changes.forEach((name, value) -> all.put(spellingOf(name), value));
        return new Environment(all, platform);
    }

    /** The user's folder. On Windows only a Unix shell sets {@code HOME}, and TeX goes by the profile. */
    public Path home() {
        String unixHome = get("HOME").orElse(System.getProperty("user.home"));
        return Path.of(platform == Platform.WINDOWS ? get("USERPROFILE").orElse(unixHome) : unixHome);
    }

    /** Where every cache lives. The folder may not exist, and may not be writable. */
    public Path cacheFolder() {
        Optional<String> chosen = get("XDG_CACHE_HOME");
        if (chosen.isEmpty() && platform == Platform.WINDOWS) {
            chosen = get("LOCALAPPDATA");
        }
        if (chosen.isPresent()) {
            return Path.of(chosen.get(), "texsvg");
        }
        return home().resolve(platform == Platform.MAC ? "Library/Caches/texsvg" : ".cache/texsvg");
    }

    /** The program of that name on the {@code PATH}. */
    public Optional<Path> findProgram(String name) {
        for (String folder : platform.foldersOf(get("PATH").orElse(""))) {
            Optional<Path> program = programIn(new File(folder), name);
            if (program.isPresent()) {
                return program;
            }
        }
        return Optional.empty();
    }

    /** The program of that name in a folder, which must be absolute. */
    public Optional<Path> programIn(File folder, String name) {
        File program = new File(folder, platform == Platform.WINDOWS ? name + ".exe" : name);
        return program.isAbsolute() && program.isFile() && program.canExecute()
                ? Optional.of(program.toPath())
                : Optional.empty();
    }

    /** Windows ignores the case of a name, and usually writes {@code Path}. */
    private String spellingOf(String name) {
        if (platform == Platform.WINDOWS && !variables.containsKey(name)) {
            for (String other : variables.keySet()) {
                if (other.equalsIgnoreCase(name)) {
                    return other;
                }
            }
        }
        return name;
    }
}
