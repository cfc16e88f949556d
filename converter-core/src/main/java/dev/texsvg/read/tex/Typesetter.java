package dev.texsvg.read.tex;

import dev.texsvg.ConversionException;
import dev.texsvg.read.Job;
import dev.texsvg.system.io.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Typesets {@code .tex} sources. One serves many threads, and remembers the preambles that figures share. */
public final class Typesetter {

    private final PreambleFormats formats = new PreambleFormats();
    private final WaitingEngines engines = new WaitingEngines();

    /** Whether any program that typesets LaTeX is on the {@code PATH}. */
    public static boolean isInstalled(Environment environment) {
        for (TexProgram.Family family :
                List.of(TexProgram.Family.PDFTEX, TexProgram.Family.XETEX, TexProgram.Family.LUATEX)) {
            TexProgram program = new TexProgram(family, true, true);
            if (program.isInstalled(environment) || program.writingPdf(false).isInstalled(environment)) {
                return true;
            }
        }
        return false;
    }

    /** Runs TeX on the route that the source needs. Every file that it reads is admitted by the job. */
    public TexOutput typeset(Job job, TexSource source) {
        try {
            return typeset(job, source, RouteChoice.of(job, source));
        } catch (ConversionException failure) {
            throw failure.at(job.reporter().place());
        }
    }

    /** Sorts sources that are about to be converted into batches. TeX may start on the first at once. */
    public Batches batchesOf(Stream<Job> jobs) {
        return new Batches(jobs, formats);
    }

    /** Keeps an engine waiting with the preamble of each of these sources, and ends those that wait for others. */
    public void standBy(List<Job> jobs) {
        List<TexTask> tasks = new ArrayList<>();
        for (Job job : jobs) {
            try {
                TexSource source = TexSource.read(job.file());
                if (!source.isForMathJax(job.options().tex())) {
                    tasks.add(
                            TexTask.of(job, source, RouteChoice.of(job, source).route()));
                }
            } catch (ConversionException reportedLater) {
                // Its conversion meets the same fault.
            }
        }
        engines.keepFor(tasks);
    }

    /** Tries routes until a run shows no need for another. */
    private TexOutput typeset(Job job, TexSource source, RouteChoice choice) {
        ConversionException errorAsText = null;
        while (true) {
            Route route = choice.route();
            job.reporter().detail(choice.explanation());
            try (Attempt attempt = Attempt.make(TexTask.of(job, source, route), formats, engines)) {
                if (choice.learn(attempt.evidence()) && !choice.route().equals(route)) {
                    continue;
                }
                if (attempt.succeeded()) {
                    choice.unmetNeed().ifPresent(job.reporter()::warn);
                    return attempt.takeOutput();
                }
                ConversionException error = attempt.error(choice.unmetNeed());
                choice.learnOfFailure();
                if (choice.route().equals(route)) {
                    throw errorAsText == null ? error : errorAsText;
                }
                // If it fails as a formula too, the author wants to hear of the text's error, unless it is a formula.
                errorAsText = choice.route().addsDollars() && !attempt.metMathInText() ? error : null;
            }
        }
    }
}
