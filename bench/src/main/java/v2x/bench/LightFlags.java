package v2x.bench;

import v2x.emulator.Jvm;

/** Prints the flags of a node's JVM, so that the floor runs with the same. */
public final class LightFlags {
    private LightFlags() {}

    public static void main(String[] arguments) {
        Jvm.flags(true).forEach(System.out::println);
    }
}
