package dev.texsvg.benchmark;

/** Its time is the JVM's own start and end, which no tuning of texsvg can save. */
public final class EmptyProgram {
    private EmptyProgram() {}

    public static void main(String[] arguments) {}
}
