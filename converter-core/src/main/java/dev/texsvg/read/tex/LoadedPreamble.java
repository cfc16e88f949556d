package dev.texsvg.read.tex;

/** A preamble that TeX has read already, so that a figure costs only its body. */
sealed interface LoadedPreamble permits PreambleFormat, WaitingEngine {
    /** The run tells of the preamble too, as if it had read it. */
    TexRun run(TexInputText text, Workspace workspace);

    /** Says where the preamble came from. */
    String description();
}
