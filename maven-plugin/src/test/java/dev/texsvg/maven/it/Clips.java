package dev.texsvg.maven.it;

import dev.texsvg.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes short recordings with FFmpeg, in the format that the name's suffix says. */
final class Clips {

    private Clips() {}

    static void video(Path file, String... options) throws IOException {
        make(file, "testsrc=size=320x180:rate=5:duration=4", options);
    }

    static void sound(Path file) throws IOException {
        make(file, "sine=duration=1");
    }

    private static void make(Path file, String source, String... options) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("ffmpeg", "-v", "error", "-f", "lavfi", "-i", source, "-pix_fmt", "yuv420p"));
        command.addAll(List.of(options));
        command.add(file.toString());
        Tools.run(Files.createDirectories(file.getParent()), command.toArray(String[]::new));
    }
}
