package dev.texsvg.postscript.lang;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The usual case of a much-used operator, done on the bare stack. Each has a body of its own, because the quick
 * compiler that the command uses turns a switch into a chain of comparisons.
 */
enum Shortcut {
    ADD {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 2;
            return at >= 0
                    && leave(
                            stack,
                            at,
                            stack.numbers[at] + stack.numbers[at + 1],
                            stack.whole[at] && stack.whole[at + 1]);
        }
    },
    SUB {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 2;
            return at >= 0
                    && leave(
                            stack,
                            at,
                            stack.numbers[at] - stack.numbers[at + 1],
                            stack.whole[at] && stack.whole[at + 1]);
        }
    },
    MUL {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 2;
            return at >= 0
                    && leave(
                            stack,
                            at,
                            stack.numbers[at] * stack.numbers[at + 1],
                            stack.whole[at] && stack.whole[at + 1]);
        }
    },
    DIV {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 2;
            return at >= 0 && leave(stack, at, stack.numbers[at] / stack.numbers[at + 1], false);
        }
    },
    SQRT {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 1;
            return at >= 0 && leave(stack, at, Math.sqrt(stack.numbers[at]), false);
        }
    },
    NEG {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 1;
            return at >= 0 && leave(stack, at, 0 - stack.numbers[at], stack.whole[at]);
        }
    },
    ABS {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 1;
            return at >= 0 && leave(stack, at, Math.abs(stack.numbers[at]), stack.whole[at]);
        }
    },
    LT {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            double difference = difference(stack);
            return leaveTruth(stack, difference, difference < 0);
        }
    },
    LE {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            double difference = difference(stack);
            return leaveTruth(stack, difference, difference <= 0);
        }
    },
    GT {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            double difference = difference(stack);
            return leaveTruth(stack, difference, difference > 0);
        }
    },
    GE {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            double difference = difference(stack);
            return leaveTruth(stack, difference, difference >= 0);
        }
    },
    EQ {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 2;
            if (at >= 0 && stack.itemAt(at) instanceof PsName a && stack.itemAt(at + 1) instanceof PsName b) {
                return leaveTruth(stack, 0, a.literal == b.literal);
            }
            double difference = difference(stack);
            return leaveTruth(stack, difference, difference == 0);
        }
    },
    POP {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            if (stack.size < 1) {
                return false;
            }
            stack.size--;
            return true;
        }
    },
    DUP {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            if (stack.size < 1) {
                return false;
            }
            stack.pushCopy(stack.size - 1);
            return true;
        }
    },
    EXCH {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            if (stack.size < 2) {
                return false;
            }
            stack.swap(stack.size - 2, stack.size - 1);
            return true;
        }
    },
    DEF {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 2;
            if (at >= 0
                    && stack.itemAt(at) instanceof PsName name
                    && interpreter.dicts.current().replace(name, stack.objectAt(at + 1))) {
                stack.size = at;
                return true;
            }
            return false;
        }
    },
    GET {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 2;
            if (at >= 0 && stack.whole[at + 1] && stack.itemAt(at) instanceof PsArray array) {
                int index = (int) stack.numbers[at + 1];
                if (index >= 0 && index < array.length && array.access().allowsReading()) {
                    stack.size = at;
                    stack.push(array.elements[array.offset + index]);
                    return true;
                }
            }
            return false;
        }
    },
    IF {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 2;
            if (at >= 0
                    && stack.itemAt(at) instanceof Boolean truth
                    && stack.itemAt(at + 1) instanceof PsArray body
                    && body.executable) {
                stack.size = at;
                if (truth) {
                    interpreter.schedule(body);
                }
                return true;
            }
            return false;
        }
    },
    IFELSE {
        @Override
        boolean attempt(Interpreter interpreter, Operands stack) {
            int at = stack.size - 3;
            if (at >= 0
                    && stack.itemAt(at) instanceof Boolean truth
                    && stack.itemAt(at + 1) instanceof PsArray body
                    && body.executable
                    && stack.itemAt(at + 2) instanceof PsArray otherwise
                    && otherwise.executable) {
                stack.size = at;
                interpreter.schedule(truth ? body : otherwise);
                return true;
            }
            return false;
        }
    };

    private static final Map<String, Shortcut> BY_OPERATOR = byOperator();

    /** False, with nothing changed, where the operator itself must run: for other operands, and for every error. */
    abstract boolean attempt(Interpreter interpreter, Operands stack);

    static @Nullable Shortcut forOperator(String name) {
        return BY_OPERATOR.get(name);
    }

    /** An operand that is no number has made the result NaN, so one test finds that and an overflow. */
    private static boolean leave(Operands stack, int at, double result, boolean isWhole) {
        if (!(Math.abs(result) <= (isWhole ? Integer.MAX_VALUE : (double) Float.MAX_VALUE))) {
            return false;
        }
        stack.numbers[at] = isWhole ? (double) (int) result : (double) (float) result;
        stack.whole[at] = isWhole;
        stack.size = at + 1;
        return true;
    }

    /** Of the two topmost operands, or NaN unless both are numbers. An integer is compared with a real as a real. */
    private static double difference(Operands stack) {
        int at = stack.size - 2;
        if (at < 0) {
            return Double.NaN;
        }
        double a = stack.numbers[at];
        double b = stack.numbers[at + 1];
        return stack.whole[at] == stack.whole[at + 1] ? a - b : (double) (float) a - (float) b;
    }

    private static boolean leaveTruth(Operands stack, double difference, boolean truth) {
        if (Double.isNaN(difference)) {
            return false;
        }
        stack.size -= 2;
        stack.pushObject(truth);
        return true;
    }

    private static Map<String, Shortcut> byOperator() {
        Map<String, Shortcut> all = new HashMap<>();
        for (Shortcut shortcut : values()) {
            all.put(Operation.spelling(shortcut.name()), shortcut);
        }
        return Map.copyOf(all);
    }
}
