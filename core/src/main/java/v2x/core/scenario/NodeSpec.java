package v2x.core.scenario;

/** What vehicles and roadside units have in common. */
public sealed interface NodeSpec permits VehicleSpec, RsuSpec {
    String id();

    static boolean isId(String text) {
        return ScenarioChecks.ID.matcher(text).matches();
    }

    double positionM();
}
