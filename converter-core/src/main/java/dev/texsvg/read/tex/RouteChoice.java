package dev.texsvg.read.tex;

import dev.texsvg.options.Options;
import dev.texsvg.read.Job;
import dev.texsvg.read.tex.TexProgram.Family;
import dev.texsvg.system.io.Environment;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses the route for one source from the needs that are known so far. Needs only accumulate, so the choice settles. */
final class RouteChoice {
    /** The engines that meet each need, the usual one first. A later need here yields to an earlier one. */
    private static final List<EngineNeed> ENGINE_NEEDS = List.of(
            new EngineNeed(Need.UPTEX, List.of(Family.UPTEX)),
            new EngineNeed(Need.PTEX, List.of(Family.PTEX, Family.UPTEX)),
            new EngineNeed(Need.LUATEX, List.of(Family.LUATEX)),
            new EngineNeed(Need.XETEX, List.of(Family.XETEX)),
            new EngineNeed(Need.UNICODE_ENGINE, List.of(Family.XETEX, Family.LUATEX)));

    private record EngineNeed(Need need, List<Family> families) {}

    private final Optional<TexProgram> named;
    private final boolean isLatex;
    private final boolean mayBeFormula;
    private final boolean mayHoldFrames;
    private final Options options;
    private final Environment environment;

    /** Each with the first sign of it, as a phrase such as "it loads fontspec.sty". */
    private final Map<Need, String> needs = new EnumMap<>(Need.class);

    RouteChoice(TexSource source, Options options, Environment environment) {
        this.named = source.engine(options.tex()).map(TexProgram::of);
        this.isLatex = named.map(TexProgram::isLatex).orElse(!source.isPlainTex());
        boolean isFragment = isLatex && source.isFragment();
        this.mayBeFormula = isFragment && Fragment.lacksDollars(source);
        this.mayHoldFrames = isFragment && options.animation().fps().isPresent() && Fragment.hasPictures(source);
        this.options = options;
        this.environment = environment;
        if (!options.specials().ignored().isEmpty()) {
            needs.put(Need.DVI_DRIVER, "--no-specials is set");
        }
        if (mayBeFormula && Fragment.looksLikeUnicodeFormula(source)) {
            needs.put(Need.MATH_MODE, "it has mathematical symbols and no words");
        }
        learn(SourceEvidence.of(source, options.tex(), named.isPresent()));
    }

    static RouteChoice of(Job job, TexSource source) {
        return new RouteChoice(source, job.options(), job.files().installation().environment());
    }

    Route route() {
        TexProgram program = named.orElseGet(() -> new TexProgram(family(), isLatex, true));
        return new Route(
                program.writingPdf(writesPdf(program)),
                needs.containsKey(Need.MATH_MODE),
                mayHoldFrames && !needs.containsKey(Need.ONE_PAGE));
    }

    /** Returns whether any of the needs is new. */
    boolean learn(Map<Need, String> found) {
        int known = needs.size();
        found.forEach(needs::putIfAbsent);
        return needs.size() > known;
    }

    /** For a run that failed for no cause that another program would remove: a fragment may be wrapped in another way. */
    void learnOfFailure() {
        if (route().splitsPictures()) {
            needs.put(Need.ONE_PAGE, "it fails with its pictures as pages");
        } else if (mayBeFormula) {
            needs.putIfAbsent(Need.MATH_MODE, "it fails as text");
        }
    }

    /** The route and what speaks for it. */
    String explanation() {
        TexProgram program = route().program();
        List<String> reasons = new ArrayList<>(needs.values());
        named.ifPresent(engine -> reasons.add(0, engine.name() + " is named"));
        if (!program.writesPdf() && program.family().canWritePdf() && !isInstalled(program.writingPdf(true))) {
            reasons.add("no program is installed that would make the PDF");
        }
        return program.name() + " typesets it, by way of " + (program.writesPdf() ? "PDF" : "DVI") + ": "
                + (reasons.isEmpty() ? "nothing needs another route" : String.join("; ", reasons));
    }

    /** The cause and the remedy, if the source needs another engine than the one that it gets. */
    Optional<String> unmetNeed() {
        Family chosen = route().program().family();
        return engineNeed()
                .filter(wanted -> !wanted.families().contains(chosen))
                .map(wanted -> {
                    String name = new TexProgram(wanted.families().get(0), isLatex, true).name();
                    return needs.get(wanted.need()) + ", which needs " + name + "; "
                            + (named.isPresent() ? "name that engine, or none" : "install that engine");
                });
    }

    private Optional<EngineNeed> engineNeed() {
        for (EngineNeed row : ENGINE_NEEDS) {
            if (needs.containsKey(row.need())) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    private Family family() {
        for (Family family : engineNeed().map(EngineNeed::families).orElse(List.of())) {
            if (environment
                    .findProgram(new TexProgram(family, isLatex, true).name())
                    .isPresent()) {
                return family;
            }
        }
        return Family.PDFTEX;
    }

    private boolean writesPdf(TexProgram program) {
        if (needs.containsKey(Need.SVG_DRIVER) || needs.containsKey(Need.DVI_SPECIALS)) {
            return false;
        }
        boolean canWritePdf = isInstalled(program.writingPdf(true));
        if (needs.containsKey(Need.PDF) && canWritePdf) {
            return true;
        }
        // XeTeX has one name for both routes, and xdvipdfmx would not apply our font maps.
        if (program.family() == Family.XETEX) {
            return canWritePdf
                    && !needs.containsKey(Need.DVI_DRIVER)
                    && options.fonts().maps().isEmpty();
        }
        return named.isPresent()
                ? program.writesPdf()
                : !needs.containsKey(Need.DVI_DRIVER) && (canWritePdf || !isInstalled(program.writingPdf(false)));
    }

    private boolean isInstalled(TexProgram program) {
        return program.isInstalled(environment);
    }
}
