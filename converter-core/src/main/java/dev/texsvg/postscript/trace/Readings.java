package dev.texsvg.postscript.trace;

import dev.texsvg.postscript.lang.Access;
import dev.texsvg.postscript.lang.DictStack;
import dev.texsvg.postscript.lang.Operands;
import dev.texsvg.postscript.lang.PsArray;
import dev.texsvg.postscript.lang.PsName;

/** The steps that fill cells from the machine, or check what they assume of it. */
final class Readings {
    private Readings() {}

    /** Takes the operand that lay under that many others when the trace began. */
    static Step operand(Operands stack, int depth, Cell result) {
        return new Step() {
            @Override
            boolean run() {
                return depth < stack.size() && result.holdOperand(stack, depth);
            }
        };
    }

    /** Takes the value of a name that stands for data. */
    static Step variable(DictStack dicts, PsName name, Cell result) {
        return new Step() {
            @Override
            boolean run() {
                Object value = dicts.lookUp(name);
                return value != null && result.hold(value);
            }
        };
    }

    /** Checks that a name still stands for an operator or a procedure. */
    static Step meaning(DictStack dicts, PsName name, Object expected) {
        return new Step() {
            @Override
            @SuppressWarnings("ReferenceEquality")
            boolean run() {
                return dicts.lookUp(name) == expected;
            }
        };
    }

    /** Checks that {@code def} is allowed. */
    static Step writable(DictStack dicts) {
        return new Step() {
            @Override
            boolean run() {
                return dicts.current().access() == Access.UNLIMITED;
            }
        };
    }

    static Step condition(Cell condition, boolean expected) {
        return new Step() {
            @Override
            boolean run() {
                return condition.item instanceof Boolean truth && truth == expected;
            }
        };
    }

    /** As {@code get} on an array. */
    static Step element(Cell source, Cell index, Cell result) {
        return new Step() {
            @Override
            boolean run() {
                return source.item instanceof PsArray array
                        && index.isInteger
                        && index.number >= 0
                        && index.number < array.length()
                        && array.access().allowsReading()
                        && result.hold(array.get((int) index.number));
            }
        };
    }

    /** Takes all elements of an array that has one for each cell. */
    static Step elements(Cell source, Cell[] results) {
        return new Step() {
            @Override
            boolean run() {
                if (!(source.item instanceof PsArray array)
                        || array.length() != results.length
                        || !array.access().allowsReading()) {
                    return false;
                }
                boolean areData = true;
                for (int i = 0; i < results.length; i++) {
                    areData &= results[i].hold(array.get(i));
                }
                return areData;
            }
        };
    }
}
