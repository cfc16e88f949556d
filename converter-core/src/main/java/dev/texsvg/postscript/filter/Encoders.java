package dev.texsvg.postscript.filter;

import dev.texsvg.postscript.lang.ByteSink;
import dev.texsvg.postscript.lang.ErrorKind;
import dev.texsvg.postscript.lang.Interpreter;
import dev.texsvg.postscript.lang.PsArray;
import dev.texsvg.postscript.lang.PsError;
import dev.texsvg.postscript.lang.PsFile;
import dev.texsvg.postscript.lang.PsString;
import dev.texsvg.postscript.lang.Values;
import org.jspecify.annotations.Nullable;

/** The two encoding filters that programs use to build strings. A figure writes no files, so it needs no others. */
final class Encoders {
    private Encoders() {}

    static ByteSink open(String name, Object target, Interpreter interpreter) {
        ByteSink sink = sinkOf(target, interpreter);
        return name.equals("NullEncode") ? sink : new Hexadecimal(sink);
    }

    private static ByteSink sinkOf(Object target, Interpreter interpreter) {
        if (target instanceof PsFile file) {
            return file.requireSink();
        }
        return target instanceof PsArray procedure
                ? new Buffered(interpreter, procedure, interpreter.vm().newString(0))
                : new Buffered(interpreter, null, Values.string(target));
    }

    private record Hexadecimal(ByteSink target) implements ByteSink {
        @Override
        public void write(int next) {
            target.write(Character.forDigit(next >> 4, 16));
            target.write(Character.forDigit(next & 15, 16));
        }

        @Override
        public void close() {
            target.write('>');
            target.close();
        }
    }

    /** Fills a string. A procedure, if there is one, takes each full string and gives the next. */
    private static final class Buffered implements ByteSink {
        private final Interpreter interpreter;
        private final @Nullable PsArray procedure;
        private PsString string;
        private int length;

        Buffered(Interpreter interpreter, @Nullable PsArray procedure, PsString string) {
            this.interpreter = interpreter;
            this.procedure = procedure;
            this.string = string;
        }

        @Override
        public void write(int next) {
            if (length == string.length()) {
                handOver(true);
            }
            if (length == string.length()) {
                throw new PsError(ErrorKind.IO_ERROR, "the string that the filter writes to is full");
            }
            string.put(length++, next);
        }

        @Override
        public void close() {
            handOver(false);
        }

        private void handOver(boolean more) {
            if (procedure != null) {
                interpreter.operands().push(string.interval(0, length));
                interpreter.operands().push(more);
                interpreter.call(procedure);
                string = interpreter.operands().popString();
                length = 0;
            }
        }
    }
}
