package dev.texsvg.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects nodes in painting order, and puts neighbours that share a clip into one group. */
public final class Drawing {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> clipped = new ArrayList<>();
    private @Nullable Clip clip;

    public void add(Node node) {
        add(node, null);
    }

    public void add(Node node, @Nullable Clip nodeClip) {
        if (nodeClip != clip) {
            closeGroup();
            clip = nodeClip;
        }
        (nodeClip == null ? nodes : clipped).add(node);
    }

    /** The place of the next node, for {@link #insert}. */
    public int mark() {
        closeGroup();
        return nodes.size();
    }

    /** Puts a node beneath all that was added since the mark. */
    public void insert(int mark, Node node) {
        nodes.add(mark, node);
    }

    public boolean isEmpty() {
        return nodes.isEmpty() && clipped.isEmpty();
    }

    /** What has been drawn so far. */
    public List<Node> nodes() {
        closeGroup();
        return List.copyOf(nodes);
    }

    private void closeGroup() {
        if (clip != null && !clipped.isEmpty()) {
            nodes.add(Group.clipped(List.copyOf(clipped), clip));
            clipped.clear();
        }
    }
}
