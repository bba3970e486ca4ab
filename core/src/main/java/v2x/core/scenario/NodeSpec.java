package v2x.core.scenario;

import java.util.regex.Pattern;

/** What vehicles and roadside units have in common. */
public sealed interface NodeSpec permits VehicleSpec, RsuSpec {
    Pattern ID = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd}_.-]{0,63}");

    String id();

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    double positionM();
}
