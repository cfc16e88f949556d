package dev.texsvg.texmf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.texsvg.io.Environment;
import dev.texsvg.io.FileContent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The user's TeX trees. Safe for many threads, and slow work waits until a file is asked for. */
public final class TexInstallation {
    private final Environment environment;

    public TexInstallation(Environment environment) {
        this.environment = environment;
    }

    public Environment environment() {
        return environment;
    }

    Optional<Path> find(String name, FileKind kind) {
        Optional<Path> kpsewhich = environment.findProgram("kpsewhich");
        if (kpsewhich.isEmpty()) {
            return Optional.empty();
        }
        try {
            Process process =
                    new ProcessBuilder(kpsewhich.get().toString(), "-format=" + kind.format(), "--", name).start();
            String found = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return found.isEmpty() ? Optional.empty() : Optional.of(Path.of(found));
        } catch (IOException failure) {
            throw FileContent.failure("run", kpsewhich.get(), failure);
        }
    }
}
