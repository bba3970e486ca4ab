package v2x.emulator;

/** A vehicle's own process. It is a host like any other, under a name that a process list can show. */
public final class VehicleMain {
    private VehicleMain() {}

    public static void main(String[] arguments) {
        HostMain.main(arguments);
    }
}
