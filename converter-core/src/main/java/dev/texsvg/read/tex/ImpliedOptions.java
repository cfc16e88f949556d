package dev.texsvg.read.tex;

import dev.texsvg.options.BoxOptions;
import dev.texsvg.options.BoxSpec;
import dev.texsvg.options.Options;
import java.util.List;
import java.util.Optional;

/**
 * The options that a source asks for by what it is.
 *
 * @param croppedToInk whether it is a wrapped formula
 * @param crop the box that its PDF has, if it crops its pages itself
 * @param embedsMedia whether {@code media4svg} is to embed a file
 */
record ImpliedOptions(boolean croppedToInk, Optional<BoxSpec> crop, boolean embedsMedia) {
    static ImpliedOptions of(TexInputText text, TexLog log) {
        List<String> crops = log.notes(Note.CROP);
        return new ImpliedOptions(
                text.croppedToInk(),
                crops.isEmpty()
                        ? Optional.empty()
                        : Optional.of(crops.contains("preview") ? BoxSpec.PREVIEW : BoxSpec.PAPERSIZE),
                !log.notes(Note.EMBED).isEmpty());
    }

    Options addedTo(Options given) {
        BoxOptions box = given.box();
        if (croppedToInk) {
            box = box.withExact(true);
        } else if (box.size().kind() == BoxSpec.Kind.AUTO && crop.isPresent()) {
            box = box.withSize(crop.get());
        }
        Options options = given.with(box);
        return embedsMedia ? options.with(options.media().withEmbed(true)) : options;
    }
}
