package dev.texsvg.maven.pages;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats of video and sound, the preferred first. */
enum MediaFormat {
    WEBM("video/webm", "WebM"),
    MP4("video/mp4", "MP4"),
    M4V("video/mp4", "MP4"),
    OGV("video/ogg", "Ogg"),
    MOV("video/quicktime", "QuickTime"),
    MKV("video/x-matroska", "Matroska"),
    AVI("video/x-msvideo", "AVI"),
    MPG("video/mpeg", "MPEG"),
    WMV("video/x-ms-wmv", "WMV"),
    FLV("video/x-flv", "FLV"),
    OPUS("audio/ogg", "Opus"),
    WEBA("audio/webm", "WebM"),
    OGG("audio/ogg", "Ogg"),
    OGA("audio/ogg", "Ogg"),
    M4A("audio/mp4", "M4A"),
    AAC("audio/aac", "AAC"),
    MP3("audio/mpeg", "MP3"),
    FLAC("audio/flac", "FLAC"),
    WAV("audio/wav", "WAV");

    private final String type;
    private final String label;

    MediaFormat(String type, String label) {
        this.type = type;
        this.label = label;
    }

    static Optional<MediaFormat> of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.name()))
                .findFirst();
    }

    String type() {
        return type;
    }

    /** The element that plays it: "video" or "audio". */
    String kind() {
        return type.substring(0, type.indexOf('/'));
    }

    String label() {
        return label + " " + kind();
    }
}
