package dev.texsvg.options;

import dev.texsvg.flags.Option;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How pages become one moving figure. */
public final class AnimationOptions extends OptionGroup {
    @Option(
            name = "animate",
            value = "fps",
            help = "Makes one animation of the selected pages, with this many frames a second.")
    private @Nullable Double fps;

    AnimationOptions() {}

    /** {@return the frames a second, if there is to be an animation} */
    public Optional<Double> fps() {
        return Optional.ofNullable(fps);
    }

    @Override
    protected void check() {
        require(fps == null || fps > 0, "a positive number");
    }
}
