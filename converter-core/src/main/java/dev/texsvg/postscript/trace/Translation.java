package dev.texsvg.postscript.trace;

import dev.texsvg.postscript.lang.Constant;
import dev.texsvg.postscript.lang.Interpreter;
import dev.texsvg.postscript.lang.Operator;
import dev.texsvg.postscript.lang.PsArray;
import dev.texsvg.postscript.lang.PsName;
import dev.texsvg.postscript.lang.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the elements of a procedure until one needs a step. The cells hold the values of the run that is under way. */
final class Translation {
    private static final int MAX_ELEMENTS = 400;
    private static final int MAX_OPERANDS = 32;

    /** After that many assumptions about one element have failed, it is left to the interpreter. */
    private static final int MAX_FAILURES = 6;

    private final Interpreter interpreter;
    private final Tracer tracer;
    private Progress progress;

    Translation(Interpreter interpreter, Tracer tracer, Progress progress) {
        this.interpreter = interpreter;
        this.tracer = tracer;
        this.progress = progress;
    }

    Step nextStep() {
        Step step = null;
        while (step == null) {
            Position position = progress.position();
            step = position == null || progress.length() >= MAX_ELEMENTS || progress.failures() >= MAX_FAILURES
                    ? end()
                    : element(position.element());
        }
        return step;
    }

    /** Like the methods below, null if the element has been passed without a step. */
    private @Nullable Step element(Object element) {
        if (element instanceof PsArray || !Values.isExecutable(element)) {
            return pass(0, List.of(Cell.constant(element)));
        }
        if (element instanceof PsName name) {
            return name(name);
        }
        return element instanceof Operator operator ? operator(operator) : end();
    }

    private @Nullable Step name(PsName name) {
        Cell known = progress.valueOf(name);
        Object meaning = known == null ? interpreter.dicts().lookUp(name) : known.value();
        if (meaning == null) {
            return end();
        }
        if (!Values.isExecutable(meaning)) {
            if (known != null) {
                return pass(0, List.of(known));
            }
            Cell value = new Cell();
            return assuming(
                    Readings.variable(interpreter.dicts(), name, value),
                    progress.binding(name, value, false).past(0, List.of(value)));
        }
        if (!(meaning instanceof Operator operator ? Role.of(operator) != Role.OTHER : meaning instanceof PsArray)) {
            return end();
        }
        if (known == null) {
            return assuming(
                    Readings.meaning(interpreter.dicts(), name, meaning),
                    progress.binding(name, Cell.constant(meaning), false));
        }
        return meaning instanceof PsArray procedure ? call(0, procedure) : operator((Operator) meaning);
    }

    private @Nullable Step operator(Operator operator) {
        Role role = Role.of(operator);
        if (progress.stack().size() < role.operands) {
            return takeOperand();
        }
        return switch (role) {
            case POP -> pass(1, List.of());
            case DUP -> pass(0, List.of(progress.operand(0)));
            case EXCH -> pass(2, List.of(progress.operand(0), progress.operand(1)));
            case INDEX, COPY -> copy(role);
            case ROLL -> roll();
            case MARK -> pass(0, List.of(Cell.constant(Constant.MARK)));
            case END_ARRAY -> endArray(operator);
            case ALOAD -> aload();
            case DEF -> define();
            case EXEC ->
                progress.operand(0).constant() instanceof PsArray body && body.isExecutable() ? call(1, body) : end();
            case IF, IF_ELSE -> branch(role.operands);
            case UNARY, BINARY -> calculate(operator, role.operands);
            case OTHER -> end();
        };
    }

    private @Nullable Step copy(Role role) {
        int count = countAt(0);
        int reach = role == Role.INDEX ? count + 1 : count;
        if (count < 0 || progress.stack().size() < reach + 1) {
            return count < 0 ? end() : takeOperand();
        }
        return pass(1, progress.operands(reach + 1).subList(0, role == Role.INDEX ? 1 : count));
    }

    private @Nullable Step roll() {
        int count = countAt(1);
        if (count < 0 || !(progress.operand(0).constant() instanceof Long) || !progress.operand(0).isInteger) {
            return end();
        }
        if (progress.stack().size() < count + 2) {
            return takeOperand();
        }
        List<Cell> rolled = new ArrayList<>(progress.operands(count + 2).subList(0, count));
        Collections.rotate(rolled, (int) progress.operand(0).number);
        return pass(count + 2, rolled);
    }

    private Step endArray(Operator operator) {
        for (int depth = 0; depth < progress.stack().size(); depth++) {
            if (progress.operand(depth).constant() == Constant.MARK) {
                return calculate(operator, depth + 1);
            }
        }
        return end();
    }

    private Step aload() {
        Cell source = progress.operand(0);
        if (!(source.item instanceof PsArray array) || array.length() > MAX_OPERANDS) {
            return end();
        }
        List<Cell> results = new ArrayList<>();
        for (int i = 0; i < array.length(); i++) {
            results.add(new Cell());
        }
        Step step = Readings.elements(source, results.toArray(new Cell[0]));
        results.add(source);
        return assuming(step, progress.past(1, results));
    }

    private @Nullable Step define() {
        if (!(progress.operand(1).constant() instanceof PsName name)) {
            return end();
        }
        Progress after = progress.binding(name, progress.operand(0), true).past(2, List.of());
        if (progress.definitions().isEmpty()) {
            return lastResort(Readings.writable(interpreter.dicts()), after);
        }
        progress = after;
        return null;
    }

    private Step branch(int operands) {
        Cell condition = progress.operand(operands - 1);
        List<PsArray> bodies = new ArrayList<>();
        for (Cell body : progress.operands(operands - 1)) {
            if (body.constant() instanceof PsArray procedure && procedure.isExecutable() && tracer.watch(procedure)) {
                bodies.add(procedure);
            }
        }
        if (bodies.size() < operands - 1 || !(condition.item instanceof Boolean truth)) {
            return end();
        }
        int chosen = truth ? 0 : 1;
        Progress after = progress.past(operands, List.of());
        return assuming(
                Readings.condition(condition, truth),
                chosen < bodies.size() ? after.calling(bodies.get(chosen)) : after);
    }

    private Step calculate(Operator operator, int count) {
        List<Cell> operands = progress.operands(count);
        Cell result = new Cell();
        Progress after = progress.past(count, List.of(result));
        Step quick = progress.failures() == 0 ? Calculations.quick(operator.name(), operands, result) : null;
        return quick == null
                ? lastResort(Calculations.general(interpreter, operator, operands, result), after)
                : assuming(quick, after);
    }

    private @Nullable Step call(int operands, PsArray procedure) {
        if (!tracer.watch(procedure)) {
            return end();
        }
        progress = progress.past(operands, List.of()).calling(procedure);
        return null;
    }

    private @Nullable Step pass(int operands, List<Cell> results) {
        if (progress.stack().size() - operands + results.size() > 2 * MAX_OPERANDS) {
            return end();
        }
        progress = progress.past(operands, results);
        return null;
    }

    /** The element is translated again once the operand is there. */
    private Step takeOperand() {
        Cell operand = new Cell();
        return lastResort(
                Readings.operand(interpreter.operands(), progress.taken(), operand), progress.taking(operand));
    }

    /** Negative unless the operand is a constant that can count operands. */
    private int countAt(int depth) {
        return progress.operand(depth).constant() instanceof Long count && count >= 0 && count <= MAX_OPERANDS
                ? count.intValue()
                : -1;
    }

    /** If the step fails, the element is translated anew for the values of that run. */
    private Step assuming(Step step, Progress after) {
        return step.between(progress.failing(1), after);
    }

    /** If the step fails, the interpreter takes over. */
    private Step lastResort(Step step, Progress after) {
        return step.between(progress.failing(MAX_FAILURES), after);
    }

    private Step end() {
        return new Commit(interpreter, progress);
    }
}
