package dev.texsvg.texmf;

import dev.texsvg.io.Environment;
import java.util.List;

/** Where the operating systems keep their fonts. */
final class FontFolders {
    private FontFolders() {}

    static List<String> of(Environment environment) {
        String home = environment.home().toString();
        if (Environment.isWindows()) {
            return List.of(
                    environment.get("LOCALAPPDATA").orElse(home + "/AppData/Local") + "/Microsoft/Windows/Fonts",
                    environment.get("WINDIR").orElse("C:/Windows") + "/Fonts");
        }
        if (System.getProperty("os.name").startsWith("Mac")) {
            return List.of(home + "/Library/Fonts", "/Library/Fonts", "/System/Library/Fonts");
        }
        return List.of(
                environment.get("XDG_DATA_HOME").orElse(home + "/.local/share") + "/fonts",
                home + "/.fonts",
                "/usr/local/share/fonts",
                "/usr/share/fonts");
    }
}
