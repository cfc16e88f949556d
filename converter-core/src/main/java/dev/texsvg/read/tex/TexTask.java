package dev.texsvg.read.tex;

import dev.texsvg.read.Job;
import java.util.ArrayList;
import java.util.List;

/** A source, the program that is to typeset it, and the text which that program gets. */
record TexTask(Job job, TexSource source, TexProgram program, TexInputText text) {
    static TexTask of(Job job, TexSource source, Route route) {
        return new TexTask(
                job,
                source,
                route.program(),
                TexInputText.of(source, route, job.options().tex()));
    }

    TexTask withText(TexInputText other) {
        return new TexTask(job, source, program, other);
    }

    /** Whether the preamble means the same for every figure that has it, so that TeX may read it once for all. */
    boolean canSharePreamble() {
        return !text.preamble().isEmpty()
                && !source.usesJobName()
                && !job.options().tex().shellEscape();
    }

    /** Whether TeX may start on it before it is converted. Files that are to be kept must be the figure's own. */
    boolean canStartEarly() {
        return canSharePreamble() && !job.options().input().keep();
    }

    /** All that TeX's state after the preamble depends on, apart from the files that it reads. */
    List<String> preambleKey() {
        return List.of(
                program.name(),
                program.writesPdf() ? "PDF" : "DVI",
                job.options().tex().programFolder().toString(),
                job.options().fonts().maps().toString(),
                String.valueOf(job.file().toAbsolutePath().getParent()),
                source.charset().name(),
                job.options().tex().preamble(),
                text.preambleWithoutComments());
    }

    /** The same for an engine that waits, which has read further, and has its time limit already. */
    List<String> engineKey() {
        List<String> key = new ArrayList<>(preambleKey());
        key.add(text.opening());
        key.add(Double.toString(job.options().limits().texSeconds()));
        return key;
    }
}
