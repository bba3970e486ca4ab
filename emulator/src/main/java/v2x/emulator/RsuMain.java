package v2x.emulator;

/** A roadside unit's own process. It is a host like any other, under a name that a process list can show. */
public final class RsuMain {
    private RsuMain() {}

    public static void main(String[] arguments) {
        HostMain.main(arguments);
    }
}
