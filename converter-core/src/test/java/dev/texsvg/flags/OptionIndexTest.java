package dev.texsvg.flags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.cli.CommandOptions;
import dev.texsvg.options.OptionGroup;
import dev.texsvg.options.Options;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptionIndexTest {
    @Test
    void theTableSaysWhatTheAnnotationsSay() {
        for (OptionGroup group : Options.defaults().groups()) {
            assertThat(OptionIndex.of(group.getClass())).isEqualTo(OptionSpec.declaredBy(group.getClass()));
        }
    }

    @Test
    void noTwoOptionsShareANameOrALetter() {
        List<Settings> groups = new ArrayList<>(Options.defaults().groups());
        groups.add(new CommandOptions());
        List<OptionSpec> options = new OptionCatalog(groups).options();
        assertThat(options.stream().map(OptionSpec::name)).doesNotHaveDuplicates();
        assertThat(options.stream().map(OptionSpec::letter).filter(letter -> letter != ' '))
                .doesNotHaveDuplicates();
    }
}
