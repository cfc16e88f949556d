package dev.texsvg.page;

import java.util.List;

/**
 * A drawing that says how opaque a group is at each point. Where it draws nothing, the group is hidden.
 *
 * @param region the box outside which the group is hidden
 * @param byLuminosity whether the drawing's brightness counts, or only its opacity
 * @param transfer the opacities that evenly spaced levels from 0 to 1 give; empty if each gives itself
 */
public record Mask(List<Node> content, Box region, boolean byLuminosity, List<Double> transfer) {
    public Mask(List<Node> content, Box region, boolean byLuminosity) {
        this(content, region, byLuminosity, List.of());
    }
}
