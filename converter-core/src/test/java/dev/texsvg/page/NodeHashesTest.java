package dev.texsvg.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NodeHashesTest {
    @Test
    void masksThatDifferOnlyInTheirTransferFunctionDiffer() {
        assertThat(hashUnder(List.of(0.0, 1.0)))
                .isEqualTo(hashUnder(List.of(0.0, 1.0)))
                .isNotEqualTo(hashUnder(List.of(1.0, 0.0)));
    }

    private static long hashUnder(List<Double> transfer) {
        List<Node> square = List.of(Shape.filled(Outline.rectangle(Box.UNIT), Color.WHITE));
        Mask mask = new Mask(square, Box.UNIT, true, transfer);
        return new NodeHashes()
                .whole(Group.composited(square, new Group.Compositing(1, BlendMode.NORMAL, mask, false)))
                .value();
    }
}
