package dev.texsvg.tex;

import dev.texsvg.process.ChildProcess;

/** What one run of TeX left behind. */
record TexRun(ChildProcess.Result process, TexLog log, Recording recording) {

    boolean succeeded() {
        return process.status() == 0;
    }
}
