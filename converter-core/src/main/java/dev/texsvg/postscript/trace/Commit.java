package dev.texsvg.postscript.trace;

import dev.texsvg.postscript.lang.Definer;
import dev.texsvg.postscript.lang.Interpreter;
import dev.texsvg.postscript.lang.Operands;
import dev.texsvg.postscript.lang.ProcedureFrame;
import dev.texsvg.postscript.lang.PsDict;
import dev.texsvg.postscript.lang.PsName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The last step of a trace, which makes the machine what the interpreter would have made it by then. */
final class Commit extends Step {
    private final Interpreter interpreter;
    private final int taken;
    private final Cell[] results;
    private final Definer[] names;
    private final Cell[] values;

    /** The procedures that are under way, the outermost first. */
    private final Position[] positions;

    Commit(Interpreter interpreter, Progress progress) {
        this.interpreter = interpreter;
        taken = progress.taken();
        results = progress.stack().toArray(new Cell[0]);
        Map<PsName, Cell> definitions = progress.definitions();
        names = definitions.keySet().stream().map(Definer::new).toArray(Definer[]::new);
        values = definitions.values().toArray(new Cell[0]);
        List<Position> open = new ArrayList<>();
        for (Position position = progress.position(); position != null; position = position.caller()) {
            open.add(0, position);
        }
        positions = open.toArray(new Position[0]);
    }

    @Override
    boolean run() {
        Operands stack = interpreter.operands();
        stack.drop(taken);
        for (Cell result : results) {
            result.pushOn(stack);
        }
        PsDict dict = interpreter.dicts().current();
        for (int i = 0; i < names.length; i++) {
            names[i].define(dict, values[i].value());
        }
        interpreter.leave();
        for (int i = 0; i < positions.length; i++) {
            interpreter.enter(
                    new ProcedureFrame(positions[i].procedure(), positions[i].index(), i == positions.length - 1));
        }
        return true;
    }
}
