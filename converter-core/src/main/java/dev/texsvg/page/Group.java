package dev.texsvg.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nodes that are transformed, clipped or composited as one. The clip and the mask share the children's coordinates. */
public record Group(
        List<Node> children, Matrix transform, @Nullable Clip clip, Compositing compositing) implements Node {
    /** How the finished group is laid over the page. An isolated group's children blend only with each other. */
    public record Compositing(
            double opacity, BlendMode blend, @Nullable Mask mask, boolean isolated) {
        public static final Compositing PLAIN = new Compositing(1, BlendMode.NORMAL, null, false);

        public boolean isPlain() {
            return opacity == 1 && blend == BlendMode.NORMAL && mask == null && !isolated;
        }
    }

    public static Group transformed(List<Node> children, Matrix transform) {
        return new Group(children, transform, null, Compositing.PLAIN);
    }

    public static Group clipped(List<Node> children, Clip clip) {
        return new Group(children, Matrix.IDENTITY, clip, Compositing.PLAIN);
    }

    public static Group composited(List<Node> children, Compositing compositing) {
        return new Group(children, Matrix.IDENTITY, null, compositing);
    }

    @Override
    public Group withChildren(List<Node> others) {
        return new Group(others, transform, clip, compositing);
    }
}
