package dev.texsvg.postscript.lang;

import dev.texsvg.ConversionException;
import java.util.Arrays;

/** The operand stack. Popping leaves an object in its place, so that a failed operator's operands can be put back. */
public final class Operands implements Weighed {
    private static final int MAX_SIZE = 1 << 21;

    /** No operator but those that take a count pops more. */
    private static final int MOST_POPPED = 32;

    Object[] items = new Object[256];
    int size;

    /** What the running operator has popped is still in use. */
    int sizeBeforeOperator;

    public int size() {
        return size;
    }

    public void push(Object value) {
        if (size == items.length) {
            grow(1);
        }
        items[size++] = value;
    }

    public void pushInteger(long value) {
        push(Values.of(value));
    }

    public void pushReal(double value) {
        push(Values.real(value));
    }

    public void pushReals(double... values) {
        for (double value : values) {
            pushReal(value);
        }
    }

    public void pushAll(PsArray array) {
        grow(array.length);
        System.arraycopy(array.elements, array.offset, items, size, array.length);
        size += array.length;
    }

    public Object pop() {
        if (size == 0) {
            throw underflow();
        }
        return items[--size];
    }

    /** The object that lies under that many others. */
    public Object peek(int depth) {
        if (depth >= size) {
            throw underflow();
        }
        return items[size - 1 - depth];
    }

    public void drop(int count) {
        if (count > size) {
            throw underflow();
        }
        size -= count;
    }

    /** Drops what a procedure left behind, until at most that many objects remain. */
    public void trimTo(int count) {
        size = Math.min(size, count);
    }

    /** The topmost objects, in the order in which they were pushed. */
    public Object[] popAll(int count) {
        drop(count);
        return Arrays.copyOfRange(items, size, size + count);
    }

    public double popNumber() {
        return Values.number(pop());
    }

    /** The topmost numbers, in the order in which they were pushed. */
    public double[] popNumbers(int count) {
        drop(count);
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = Values.number(items[size + i]);
        }
        return numbers;
    }

    public long popWide() {
        return Values.wide(pop());
    }

    public int popInteger() {
        return Values.integer(pop());
    }

    /** An integer that is not negative. */
    public int popCount() {
        int count = popInteger();
        if (count < 0) {
            throw PsError.range("the count " + count + " is negative");
        }
        return count;
    }

    public boolean popBoolean() {
        Object value = pop();
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw PsError.wrongType("a boolean", value);
    }

    public PsArray popArray() {
        return Values.array(pop());
    }

    public PsArray popProcedure() {
        Object value = pop();
        if (value instanceof PsArray array && array.executable) {
            return array;
        }
        throw PsError.wrongType("a procedure", value);
    }

    public PsDict popDict() {
        return Values.dict(pop());
    }

    public PsString popString() {
        return Values.string(pop());
    }

    /** An object of the class, which the message calls by the description. */
    public <T> T pop(Class<T> type, String description) {
        Object value = pop();
        if (!type.isInstance(value)) {
            throw PsError.wrongType(description, value);
        }
        return type.cast(value);
    }

    public int countToMark() {
        for (int at = size - 1; at >= 0; at--) {
            if (items[at] == Constant.MARK) {
                return size - 1 - at;
            }
        }
        throw new PsError(ErrorKind.UNMATCHED_MARK);
    }

    /** Pops the objects above the topmost mark, and the mark. */
    public Object[] popToMark() {
        Object[] above = popAll(countToMark());
        size--;
        return above;
    }

    public void exchange() {
        Object under = peek(1);
        items[size - 2] = items[size - 1];
        items[size - 1] = under;
    }

    public void duplicate(int count) {
        if (count > size) {
            throw underflow();
        }
        grow(count);
        for (int end = size + count; size < end; size++) {
            items[size] = items[size - count];
        }
    }

    public void roll(int count, int shift) {
        if (count > size) {
            throw underflow();
        }
        if (count > 1) {
            int split = size - Math.floorMod(shift, count);
            reverse(size - count, split);
            reverse(split, size);
            reverse(size - count, size);
        }
    }

    @Override
    public void weigh(Census census) {
        int held = Math.max(size, sizeBeforeOperator);
        int kept = Math.min(items.length, held + MOST_POPPED);
        Arrays.fill(items, kept, items.length, Constant.NULL);
        census.visitAll(items, held);
    }

    private void reverse(int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            Object value = items[low];
            items[low] = items[high];
            items[high] = value;
        }
    }

    private void grow(int more) {
        if (more > MAX_SIZE - size) {
            throw new ConversionException("PostScript error \"stackoverflow\": the stack holds more than " + MAX_SIZE
                    + " operands; look for a loop that never ends");
        }
        if (size + more > items.length) {
            items = Arrays.copyOf(items, 2 * Integer.highestOneBit(size + more - 1));
        }
    }

    private static PsError underflow() {
        return new PsError(ErrorKind.STACK_UNDERFLOW);
    }
}
