package dev.texsvg.postscript.lang;

/**
 * Runs the elements of a procedure that has at least one. Programs that compute spend their time in this loop, so it
 * deals with the commonest objects itself.
 */
final class ProcedureFrame extends Frame {
    private final PsArray procedure;
    private int next;

    ProcedureFrame(PsArray procedure) {
        this.procedure = procedure;
        this.next = procedure.offset;
    }

    @Override
    protected void resume(Interpreter interpreter) {
        Operands stack = interpreter.operands;
        DictStack dicts = interpreter.dicts;
        Object[] code = procedure.elements;
        int end = procedure.offset + procedure.length;
        do {
            Object item = code[next];
            // Leaving first lets a procedure that ends by calling itself run in constant space.
            if (++next == end) {
                interpreter.leave();
            }
            Object meaning = item instanceof PsName name && name.executable ? dicts.lookUp(name) : item;
            if (meaning instanceof Operator operator) {
                Shortcut shortcut = operator.shortcut;
                if (shortcut == null || !shortcut.attempt(interpreter, stack)) {
                    interpreter.invoke(operator);
                }
            } else if (meaning instanceof Float real) {
                stack.pushNumber(real, false);
            } else if (meaning instanceof Long integer) {
                stack.pushInteger(integer);
            } else if (meaning instanceof PsArray array) {
                if (meaning != item && array.executable) {
                    interpreter.schedule(array);
                } else {
                    stack.pushObject(array);
                }
            } else if ((meaning instanceof PsName name && !name.executable)
                    || meaning instanceof Boolean
                    || meaning instanceof PsDict) {
                stack.pushObject(meaning);
            } else {
                interpreter.encounter(item);
            }
        } while (interpreter.top == this);
    }

    @Override
    protected Object subject() {
        return procedure;
    }
}
