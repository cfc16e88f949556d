package dev.texsvg.svg;

import dev.texsvg.page.BlendMode;
import dev.texsvg.page.Group;
import dev.texsvg.page.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Lifts blending out of clipped groups. In SVG a clip isolates its group, so a child would blend only with its
 * siblings; in PostScript and PDF it blends with the page.
 */
final class BlendHoisting {
    private BlendHoisting() {}

    static boolean isNeeded(Group group) {
        return group.clip() != null && group.compositing().isPlain() && blends(group.children());
    }

    /** Groups that draw what this plain one draws, with every blend mode at the top. */
    static List<Node> hoist(Group group) {
        List<Node> hoisted = new ArrayList<>();
        List<Node> ordinary = new ArrayList<>();
        for (Node child : group.children()) {
            boolean hidesBlending =
                    child instanceof Group inner && inner.compositing().isPlain() && blends(inner.children());
            for (Node node : hidesBlending ? hoist((Group) child) : List.of(child)) {
                if (node instanceof Group blended && blended.compositing().blend() != BlendMode.NORMAL) {
                    flush(ordinary, group, hoisted);
                    hoisted.add(lifted(blended, group));
                } else {
                    ordinary.add(node);
                }
            }
        }
        flush(ordinary, group, hoisted);
        return hoisted;
    }

    private static Group lifted(Group blended, Group around) {
        Group.Compositing how = blended.compositing();
        Group.Compositing rest = new Group.Compositing(how.opacity(), BlendMode.NORMAL, how.mask(), true);
        Group inner = new Group(blended.children(), blended.transform(), blended.clip(), rest);
        return Group.composited(
                List.of(around.withChildren(List.of(inner))), new Group.Compositing(1, how.blend(), null, false));
    }

    private static void flush(List<Node> ordinary, Group around, List<Node> hoisted) {
        if (!ordinary.isEmpty()) {
            hoisted.add(around.withChildren(List.copyOf(ordinary)));
            ordinary.clear();
        }
    }

    private static boolean blends(List<Node> nodes) {
        for (Node node : nodes) {
            if (node instanceof Group group
                    && (group.compositing().blend() != BlendMode.NORMAL
                            || (group.compositing().isPlain() && blends(group.children())))) {
                return true;
            }
        }
        return false;
    }
}
