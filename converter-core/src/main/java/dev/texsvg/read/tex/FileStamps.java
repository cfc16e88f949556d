package dev.texsvg.read.tex;

import dev.texsvg.system.io.FileContent;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;

/** The state of the files that TeX has read: the content of the author's own, and the size and time of the others. */
final class FileStamps {
    private final Path sourceFolder;
    private final Map<Path, String> stamps = new HashMap<>();

    FileStamps(Set<Path> files, Path sourceFolder) {
        this.sourceFolder = sourceFolder;
        files.forEach(file -> stamps.put(file, stamp(file)));
    }

    boolean areUnchanged() {
        return stamps.entrySet().stream().allMatch(file -> stamp(file.getKey()).equals(file.getValue()));
    }

    private String stamp(Path file) {
        File plain = file.toFile();
        if (file.startsWith(sourceFolder) && plain.isFile()) {
            return DigestUtils.sha256Hex(FileContent.read(file));
        }
        // A new file beside the source would hide the installation's.
        return plain.length() + " " + plain.lastModified() + " "
                + new File(sourceFolder.toFile(), plain.getName()).exists();
    }
}
