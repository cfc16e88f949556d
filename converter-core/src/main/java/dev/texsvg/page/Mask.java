package dev.texsvg.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A drawing that says how opaque a group is at each point. Where it draws nothing, the group is hidden.
 *
 * @param region the box outside which the group is hidden
 * @param byLuminosity whether the drawing's brightness counts, or only its opacity
 * @param transfer the opacities that evenly spaced levels from 0 to 1 give; empty if each gives itself
 */
public record Mask(List<Node> content, Box region, boolean byLuminosity, List<Double> transfer) {
    private static final int TRANSFER_STEPS = 32;

    public Mask(List<Node> content, Box region, boolean byLuminosity) {
        this(content, region, byLuminosity, List.of());
    }

    /** Samples a function from levels to opacities, for {@link #transfer}. */
    public static List<Double> transferOf(DoubleUnaryOperator function) {
        List<Double> levels = new ArrayList<>();
        boolean changes = false;
        for (int i = 0; i <= TRANSFER_STEPS; i++) {
            double level = (double) i / TRANSFER_STEPS;
            levels.add(Math.max(0, Math.min(1, function.applyAsDouble(level))));
            changes |= Math.abs(levels.get(i) - level) > 0.004;
        }
        return changes ? List.copyOf(levels) : List.of();
    }
}
