package dev.texsvg.testing;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.apache.batik.transcoder.DefaultErrorHandler;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.ImageTranscoder;

/** Draws an SVG file as Apache FOP's viewer does. Even an error that Batik would pass over fails the test. */
public final class Batik extends ImageTranscoder {
    private BufferedImage drawn;

    private Batik() {}

    public static BufferedImage draw(Path svg, int width, int height) {
        return draw(svg, width, height, Color.WHITE);
    }

    public static BufferedImage draw(Path svg, int width, int height, Color ground) {
        Batik batik = new Batik();
        batik.addTranscodingHint(KEY_WIDTH, (float) width);
        batik.addTranscodingHint(KEY_HEIGHT, (float) height);
        batik.addTranscodingHint(KEY_BACKGROUND_COLOR, ground);
        batik.setErrorHandler(new DefaultErrorHandler() {
            @Override
            public void error(TranscoderException problem) {
                throw new AssertionError("Batik finds an error in " + svg, problem);
            }
        });
        try {
            batik.transcode(new TranscoderInput(svg.toUri().toString()), new TranscoderOutput());
        } catch (TranscoderException refusal) {
            throw new AssertionError("Batik refuses " + svg, refusal);
        }
        return batik.drawn;
    }

    @Override
    public BufferedImage createImage(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    @Override
    public void writeImage(BufferedImage image, TranscoderOutput output) {
        drawn = image;
    }
}
