package v2x.core.scenario;

/** What vehicles and roadside units have in common. */
public sealed interface NodeSpec permits VehicleSpec, RsuSpec {
    String id();

    double positionM();
}
