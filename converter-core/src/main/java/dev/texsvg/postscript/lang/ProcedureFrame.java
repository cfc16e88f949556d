package dev.texsvg.postscript.lang;

/** Runs the elements of a procedure that has at least one. */
final class ProcedureFrame extends Frame {
    private final PsArray procedure;
    private int next;

    ProcedureFrame(PsArray procedure) {
        this.procedure = procedure;
        this.next = procedure.offset;
    }

    @Override
    protected void resume(Interpreter interpreter) {
        Object[] code = procedure.elements;
        int last = procedure.offset + procedure.length - 1;
        while (next < last) {
            interpreter.encounter(code[next++]);
            if (interpreter.top != this) {
                return;
            }
        }
        // Leaving first lets a procedure that ends by calling itself run in constant space.
        interpreter.leave();
        interpreter.encounter(code[last]);
    }

    @Override
    protected Object subject() {
        return procedure;
    }
}
