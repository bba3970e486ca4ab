package v2x.core.scenario;

import java.util.regex.Pattern;

/** A node of a scenario: a vehicle or a roadside unit. */
public sealed interface NodeSpec permits VehicleSpec, RsuSpec {
    /** A valid id, which can stand in an MQTT topic and a file name. */
    Pattern ID = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd}_.-]{0,63}");

    String id();

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** Where it starts or stands, along the road. */
    double positionM();
}
