package v2x.bench;

import v2x.emulator.JvmCommand;

/** Prints the flags of a node's JVM, so that the baseline processes run with the same. */
public final class NodeJvmFlags {
    private NodeJvmFlags() {}

    public static void main(String[] arguments) {
        JvmCommand.flags(true).forEach(System.out::println);
    }
}
