package dev.texsvg.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.options.BoxOptions;
import dev.texsvg.options.Options;
import java.util.stream.Stream;
import org.codehaus.plexus.component.configurator.ComponentConfigurationException;
import org.codehaus.plexus.component.configurator.expression.DefaultExpressionEvaluator;
import org.codehaus.plexus.configuration.DefaultPlexusConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupConverterTest {

    @Test
    void theGoalsHaveAParameterForEveryGroup() {
        assertThat(Stream.of(ConvertingMojo.class.getDeclaredFields()).<Class<?>>map(java.lang.reflect.Field::getType))
                .containsAll(Options.defaults().groups().stream()
                        .<Class<?>>map(Object::getClass)
                        .toList());
    }

    @Test
    void startsFromThePluginsDefaults() throws ComponentConfigurationException {
        BoxOptions box = convert(BoxOptions.class, "size", "papersize");
        assertThat(Options.defaults().with(box).flags()).containsExactly("--bbox=papersize", "--exact-bbox");
        assertThat(convert(BoxOptions.class, "exact", "false").exact()).isFalse();
        assertThat(convert(BoxOptions.class, "exact", null).exact()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sise      | min   | <box><sise> is no option; did you mean <size>?
            exactBbox | true  | <box><exactBbox> is no option; did you mean <exact>?
            rotation  | 2     | <box><rotation> is no option; its members are <size>, <exact>
            exact     | maybe | <box><exact>: invalid value "maybe" for --exact-bbox: expected true or false
            """)
    void explainsAMistake(String member, String value, String message) {
        assertThatThrownBy(() -> convert(BoxOptions.class, member, value)).hasMessageStartingWith(message);
    }

    private static <G> G convert(Class<G> group, String member, String value) throws ComponentConfigurationException {
        DefaultPlexusConfiguration element = new DefaultPlexusConfiguration("box");
        element.addChild(member, value);
        return group.cast(new GroupConverter()
                .fromConfiguration(null, element, group, null, null, new DefaultExpressionEvaluator(), null));
    }
}
