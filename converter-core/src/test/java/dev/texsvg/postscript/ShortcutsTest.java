package dev.texsvg.postscript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.ConversionException;
import dev.texsvg.postscript.lang.Operands;
import dev.texsvg.postscript.lang.Printing;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A procedure takes shortcuts that a file's own tokens do not. Both must leave the same operands and errors. */
class ShortcutsTest {
    private static final List<String> OPERANDS = List.of(
            "",
            "0",
            "1",
            "-3",
            "16777217",
            "2147483647",
            "-2147483648",
            "9007199254740993",
            "0.0",
            "-0.0",
            "0.1",
            "-2.5",
            "16777216.0",
            "3e38",
            "1e-38",
            "/a",
            "(a)",
            "true",
            "false",
            "null",
            "[7 8]",
            "[7] noaccess",
            "{ 9 }",
            "true { 5 }",
            "false { 5 }");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "add", "sub", "mul", "div", "sqrt", "neg", "abs", "lt", "le", "gt", "ge", "eq", "pop", "dup", "exch",
                "def", "get", "if", "ifelse"
            })
    void aShortcutDoesWhatItsOperatorDoes(String operator) {
        Machine machine = Programs.machine(folder);
        for (String first : OPERANDS) {
            for (String second : OPERANDS) {
                String program = first + " " + second + " " + operator;
                assertThat(outcome(machine, "{ " + program + " } exec"))
                        .as(program)
                        .isEqualTo(outcome(machine, program));
            }
        }
    }

    /** The operands and the value of {@code a}, or the error. A real keeps all its bits. */
    private static Object outcome(Machine machine, String program) {
        Operands stack = machine.interpreter().operands();
        stack.trimTo(0);
        try {
            machine.run("/a 4 def " + program + " /a load");
        } catch (ConversionException error) {
            return error.getMessage();
        }
        return Arrays.stream(stack.popAll(stack.size()))
                .map(value -> value instanceof Number ? value : Printing.brief(value))
                .toList();
    }
}
